title: Several creatures each deal damage as a source of their own
note: The Elk deals 3 and the Newt 1.
source: CR 120.2b
tags: [for-each]
cards:
  Pack Attack: {type: Sorcery, cost: '{1}', text: Any number of target creatures you control and up to one other target creature
      you control each deal damage equal to their power to target creature you don't control.}
  Old Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 9}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Pack Attack}
  - name: Bob
    battlefield:
      - {id: wall, card: Old Wall}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk, newt, wall]
  - {resolve: all}
expect:
  objects:
    wall: {damage: 4}
  unread: []
  question: null
