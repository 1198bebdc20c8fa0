title: Equipment takes the victim of a creature that was destroyed with it
note: >-
  The Bear damages the Ox, and then both are destroyed at once.
source: CR 603.10a
tags: [history]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Grave Hook:
    type: Artifact — Equipment
    cost: '{2}'
    text: "Whenever a creature dealt damage by equipped creature this turn dies, return that card to the battlefield under your control. Attach Grave Hook to that creature.\nEquip {4}"
  Peat Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 5, text: Defender}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: hook, card: Grave Hook, attachedTo: bear}]
  - name: Bob
    battlefield: [{id: wall, card: Peat Wall}]
actions:
  - {attack: {bear: Bob}}
  - {block: {wall: bear}}
  - {advance: main2}
  - {destroy: [bear, wall]}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {wall: {zone: battlefield, controller: Ann}, hook: {attachedTo: wall}}
