title: A card with impending that is cast normally is a creature
note: It gets no time counters (702.176a).
source: CR 702.176a
tags: [casting, alternative-costs, near-miss]
cards:
  Slow Colossus: {type: Enchantment Creature — Avatar, cost: "{5}{G}", power: 6, toughness: 6, text: "Impending 2—{1}{G}"}
players:
  - name: Ann
    hand:
      - {id: impend, card: Slow Colossus}
  - name: Bob
actions:
  - cast: {player: Ann, object: impend}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    impend: {power: 6, toughness: 6, counters: {}}
  unread: []
