title: Emerge is reduced by the mana value of the sacrifice
note: Four generic mana come off (702.119a).
source: CR 702.119a
tags: [casting, alternative-costs]
options: {mana: tracked}
cards:
  Deep Spawn: {type: Creature — Horror, cost: "{7}", power: 5, toughness: 5, text: "Emerge {5}{U}"}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: emerge, card: Deep Spawn}
    battlefield:
      - {id: ox, card: Hill Ox}
    mana: {U: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: emerge, with: [emerge]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    emerge: {zone: battlefield}
    ox: {zone: graveyard}
  players:
    Ann: {mana: {}}
  unread: []
