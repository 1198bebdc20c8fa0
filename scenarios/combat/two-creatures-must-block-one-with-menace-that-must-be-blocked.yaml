title: Two creatures must block one with menace that must be blocked
note: >-
  Only a double block is legal, and it obeys the requirement.
source: CR 509.1c, 702.111b
tags: [combat]
cards:
  Yard Bully:
    type: Creature — Ogre
    cost: '{2}{R}'
    power: 2
    toughness: 2
    text: "Menace\nYard Bully must be blocked if able."
  Peat Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 5, text: Defender}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bully, card: Yard Bully}]
  - name: Bob
    battlefield: [{id: wall, card: Peat Wall}, {id: mouse, card: Reed Mouse}]
actions:
  - {attack: {bully: Bob}}
  - {block: {}}
  - {block: {wall: bully}}
  - {block: {wall: bully, mouse: bully}}
expect:
  question: null
  refused: [2, 3]
  unread: []
  objects: {wall: {blocking: [bully]}}
