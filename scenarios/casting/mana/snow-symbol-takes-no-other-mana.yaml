title: A snow symbol takes no other mana
note: A Forest is not snow (107.4h).
source: CR 107.4h
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Frost Cat: {type: Creature — Cat, cost: "{S}", power: 2, toughness: 2}
  Frost Field: {type: Snow Land, text: "{T}: Add {G}."}
players:
  - name: Ann
    hand:
      - {id: snowy, card: Frost Cat}
    battlefield:
      - {id: ice, card: Frost Field}
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - activate: {player: Ann, object: forest}
  - cast: {player: Ann, object: snowy}
expect:
  status: settled
  refused: [2]
  unread: []
