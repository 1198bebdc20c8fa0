title: A creature blocks only beside a stronger one
source: CR 509.1b
tags: [combat]
cards:
  Meek Ogre: {type: Creature — Ogre, power: 2, toughness: 2, text: This creature can't block unless a creature with greater power also blocks.}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: hare, card: Dale Hare}]
  - name: Bob
    battlefield: [{id: ogre, card: Meek Ogre}, {id: ox, card: Crag Ox}]
actions:
  - {attack: {hare: Bob}}
  - {block: {ogre: hare}}
  - {block: {ogre: hare, ox: hare}}
expect:
  question: null
  unread: []
  refused: [2]
