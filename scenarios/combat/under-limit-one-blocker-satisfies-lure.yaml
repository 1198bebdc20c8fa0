title: Under a limit one blocker satisfies a lure
note: >-
  No legal block obeys more than one requirement.
source: CR 509.1c
tags: [combat]
cards:
  Narrow Bridge:
    type: Artifact
    cost: '{4}'
    text: "No more than one creature can attack each combat.\nNo more than one creature can block each combat."
  Musk Elk:
    type: Creature — Elk
    cost: '{3}{G}'
    power: 2
    toughness: 4
    text: All creatures able to block Musk Elk do so.
  Peat Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 5, text: Defender}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: arbiter, card: Narrow Bridge}, {id: lure, card: Musk Elk}]
  - name: Bob
    battlefield: [{id: wall, card: Peat Wall}, {id: mouse, card: Reed Mouse}]
actions:
  - {attack: {lure: Bob}}
  - {block: {}}
  - {block: {wall: lure}}
expect:
  question: null
  refused: [2]
  unread: []
  objects: {wall: {blocking: [lure]}}
