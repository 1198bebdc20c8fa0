title: Marked damage can outlast the cleanup step
source: CR 514.2, 101.1
tags: [turn]
cards:
  Old Shell: {type: Creature — Turtle, power: 1, toughness: 9, text: Damage isn't removed from this creature during cleanup steps.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [{id: shell, card: Old Shell, damage: 3}, {id: ox, card: Crag Ox, damage: 3}]
  - name: Bob
    library: 5
actions:
  - {advance: {turn: 2, step: upkeep}}
expect:
  question: null
  unread: []
  refused: []
  objects: {shell: {damage: 3}, ox: {damage: 0}}
