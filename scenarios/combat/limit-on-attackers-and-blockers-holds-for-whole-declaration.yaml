title: A limit on attackers and blockers holds for the whole declaration
note: >-
  One creature attacks, and one blocks.
source: CR 508.1c, 509.1b
tags: [combat]
cards:
  Narrow Bridge:
    type: Artifact
    cost: '{4}'
    text: "No more than one creature can attack each combat.\nNo more than one creature can block each combat."
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Peat Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 5, text: Defender}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: arbiter, card: Narrow Bridge}, {id: bear, card: Moss Bear}, {id: ox, card: Crag Ox}]
  - name: Bob
    battlefield: [{id: wall, card: Peat Wall}, {id: mouse, card: Reed Mouse}]
actions:
  - {attack: {bear: Bob, ox: Bob}}
  - {attack: {ox: Bob}}
  - {block: {wall: ox, mouse: ox}}
  - {block: {wall: ox}}
expect:
  question: null
  refused: [1, 3]
  unread: []
  objects: {wall: {blocking: [ox]}}
