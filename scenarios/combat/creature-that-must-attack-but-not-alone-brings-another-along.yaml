title: A creature that must attack but not alone brings another along
note: >-
  The requirement can be obeyed if the Bear attacks too.
source: CR 508.1d, 506.5
tags: [combat]
cards:
  Wild Pack Runt:
    type: Creature — Dog
    cost: '{R}'
    power: 3
    toughness: 3
    text: "Wild Pack Runt can't attack alone.\nWild Pack Runt attacks each combat if able."
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: loner, card: Wild Pack Runt}, {id: bear, card: Moss Bear}]
  - name: Bob
actions:
  - {attack: {}}
  - {attack: {loner: Bob}}
  - {attack: {loner: Bob, bear: Bob}}
expect:
  question: null
  refused: [1, 2]
  unread: []
  objects: {bear: {attacking: Bob}}
