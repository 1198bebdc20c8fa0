title: Every creature that can block a lure must
note: >-
  The tapped Ox is not able to. Blocking the Bear, or holding the Mouse back, obeys too few requirements.
source: CR 509.1c
tags: [combat]
cards:
  Musk Elk:
    type: Creature — Elk
    cost: '{3}{G}'
    power: 2
    toughness: 4
    text: All creatures able to block Musk Elk do so.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Peat Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 5, text: Defender}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: lure, card: Musk Elk}, {id: bear, card: Moss Bear}]
  - name: Bob
    battlefield: [{id: wall, card: Peat Wall}, {id: mouse, card: Reed Mouse}, {id: ox, card: Crag Ox, tapped: true}]
actions:
  - {attack: {lure: Bob, bear: Bob}}
  - {block: {wall: lure}}
  - {block: {wall: bear, mouse: lure}}
  - {block: {wall: lure, mouse: lure}}
expect:
  question: null
  refused: [2, 3]
  unread: []
  objects: {mouse: {blocking: [lure]}}
