title: A creature that can't block alone blocks beside another
note: >-
  The other creature need not block the same attacker.
source: CR 509.1b, 506.5
tags: [combat]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Pack Runt: {type: Creature — Dog, cost: '{R}', power: 3, toughness: 3, text: Pack Runt can't attack or block alone.}
  Peat Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 5, text: Defender}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: mouse, card: Reed Mouse}]
  - name: Bob
    battlefield: [{id: pack, card: Pack Runt}, {id: wall, card: Peat Wall}]
actions:
  - {attack: {bear: Bob, mouse: Bob}}
  - {block: {pack: bear}}
  - {block: {pack: bear, wall: mouse}}
  - {advance: main2}
expect:
  question: null
  refused: [2]
  unread: []
  objects: {bear: {zone: graveyard}}
