title: Every kind of landwalk can be ignored at once
note: >-
  Bob has a Forest and a Swamp, and can block all the same.
source: CR 702.14c, 609.4
tags: [combat]
cards:
  Bog Strider: {type: Creature — Horror, cost: '{2}{B}', power: 2, toughness: 2, text: "Swampwalk\nForestwalk"}
  Surveyor's Rod:
    type: Artifact
    cost: '{3}'
    text: Creatures with landwalk abilities can be blocked as though they didn't have those abilities.
  Peat Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 5, text: Defender}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: strider, card: Bog Strider}]
  - name: Bob
    battlefield: [{id: staff, card: Surveyor's Rod}, {id: wall, card: Peat Wall}, Forest, Swamp]
actions:
  - {attack: {strider: Bob}}
  - {block: {wall: strider}}
expect:
  question: null
  refused: []
  unread: []
  objects: {wall: {blocking: [strider]}}
