title: What it is attacking is said of the creature that attacked
note: >-
  The Rider stays at home.
source: CR 508.1b, 608.2c
tags: [references]
cards:
  Flame Rider:
    type: Creature — Devil
    cost: '{2}{R}'
    power: 3
    toughness: 3
    text: Whenever a creature you control attacks, Flame Rider deals 1 damage to the player or planeswalker it's attacking.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: rider, card: Flame Rider}, {id: bear, card: Moss Bear}]
  - name: Bob
actions:
  - {attack: {bear: Bob}}
  - {advance: main2}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 17}}
