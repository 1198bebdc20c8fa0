title: A hybrid symbol takes either color
note: One is paid with each (107.4e).
source: CR 107.4e
tags: [casting, mana]
options: {mana: tracked}
cards:
  Dusk Cat: {type: Creature — Cat, cost: "{G/W}{G/W}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: hyb, card: Dusk Cat}
    mana: {W: 1, G: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: hyb}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {}}
  unread: []
