title: One kind of landwalk is ignored and another still works
note: >-
  Bob has only a Swamp, and can block. Cy has a Forest too, and can't.
source: CR 702.14c, 609.4
tags: [combat]
cards:
  Bog Strider: {type: Creature — Horror, cost: '{2}{B}', power: 2, toughness: 2, text: "Swampwalk\nForestwalk"}
  Plank Road:
    type: Enchantment
    cost: '{2}{W}'
    text: Creatures with swampwalk can be blocked as though they didn't have swampwalk.
  Peat Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 5, text: Defender}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: strider, card: Bog Strider}, {id: strider2, card: Bog Strider}]
  - name: Bob
    battlefield: [{id: planks, card: Plank Road}, {id: wall, card: Peat Wall}, Swamp]
  - name: Cy
    battlefield: [{id: wall2, card: Peat Wall}, Forest, Swamp]
actions:
  - {attack: {strider: Bob, strider2: Cy}}
  - {block: {wall: strider, wall2: strider2}}
  - {block: {wall: strider}}
expect:
  question: null
  refused: [2]
  unread: []
  objects: {wall: {blocking: [strider]}}
