title: An impending permanent is no creature while it has time counters
note: It loses one at each end step of its controller (702.176a).
source: CR 702.176a
tags: [casting, alternative-costs]
cards:
  Slow Colossus: {type: Enchantment Creature — Avatar, cost: "{5}{G}", power: 6, toughness: 6, text: "Impending 2—{1}{G}"}
players:
  - name: Ann
    hand:
      - {id: impend, card: Slow Colossus}
  - name: Bob
actions:
  - cast: {player: Ann, object: impend, with: [impending]}
  - resolve: all
  - advance: end
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    impend: {type: Enchantment, counters: {time: 1}}
  unread: []
