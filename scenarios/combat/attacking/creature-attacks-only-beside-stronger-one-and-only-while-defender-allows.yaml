title: A creature attacks only beside a stronger one, and only while the defender allows
source: CR 508.1c
tags: [combat]
cards:
  Meek Ogre: {type: Creature — Ogre, power: 2, toughness: 2, text: This creature can't attack unless a creature with greater power also attacks.}
  Wary Orc: {type: Creature — Orc, power: 3, toughness: 3, text: This creature can't attack if defending player controls an untapped land.}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: ogre, card: Meek Ogre}, {id: orc, card: Wary Orc}, {id: hare, card: Dale Hare}]
  - name: Bob
    battlefield: [Forest]
  - name: Cy
actions:
  - {attack: {ogre: Bob, hare: Bob}}
  - {attack: {ogre: Bob, orc: Bob}}
  - {attack: {ogre: Bob, orc: Cy}}
  - {advance: main2}
expect:
  question: null
  unread: []
  refused: [1, 2]
  players: {Bob: {life: 18}, Cy: {life: 17}}
