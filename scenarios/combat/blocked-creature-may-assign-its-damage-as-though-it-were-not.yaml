title: A blocked creature may assign its damage as though it were not
note: >-
  All 6 go to Bob, and the Bear still deals its own damage.
source: CR 510.1c
tags: [combat]
cards:
  Thorn Rhino:
    type: Creature — Rhino
    cost: '{5}{G}'
    power: 6
    toughness: 6
    text: You may have Thorn Rhino assign its combat damage as though it weren't blocked.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: rhino, card: Thorn Rhino}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}]
actions:
  - {attack: {rhino: Bob}}
  - {block: {bear: rhino}}
  - {advance: main2}
choices:
  - {ask: may, about: rhino, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 14}}
  objects: {bear: {zone: battlefield}, rhino: {damage: 2}}
