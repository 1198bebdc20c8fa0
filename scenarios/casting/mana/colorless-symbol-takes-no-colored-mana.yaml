title: A colorless symbol takes no colored mana
note: Only colorless mana pays it (107.4c).
source: CR 107.4c
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Void Cat: {type: Creature — Cat, cost: "{C}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: void, card: Void Cat}
    mana: {G: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: void}
expect:
  status: settled
  refused: [1]
  unread: []
