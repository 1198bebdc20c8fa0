title: A lone creature that must block can't block one with menace
note: >-
  No legal block obeys either requirement, so none is needed.
source: CR 509.1c, 702.111b
tags: [combat]
cards:
  Yard Bully:
    type: Creature — Ogre
    cost: '{2}{R}'
    power: 2
    toughness: 2
    text: "Menace\nYard Bully must be blocked if able."
  Eager Guard:
    type: Creature — Soldier
    cost: '{1}{W}'
    power: 1
    toughness: 3
    text: Eager Guard blocks each combat if able.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bully, card: Yard Bully}]
  - name: Bob
    battlefield: [{id: guard, card: Eager Guard}]
actions:
  - {attack: {bully: Bob}}
  - {block: {}}
  - {advance: main2}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 18}}
