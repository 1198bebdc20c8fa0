title: A monocolored hybrid symbol takes two of any mana
note: That is its other half (107.4e).
source: CR 107.4e
tags: [casting, mana]
options: {mana: tracked}
cards:
  Costly Cat: {type: Creature — Cat, cost: "{2/W}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: twob, card: Costly Cat}
    mana: {R: 1, G: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: twob}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {}}
  unread: []
