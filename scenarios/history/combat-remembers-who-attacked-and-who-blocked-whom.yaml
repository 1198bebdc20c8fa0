title: A combat remembers who attacked and who blocked whom
note: >-
  The Ox is dead by the end of combat, and still counts as having attacked.
source: CR 608.2i
tags: [history]
cards:
  Young Captain:
    type: Creature — Soldier
    cost: '{W}'
    power: 2
    toughness: 1
    text: At end of combat, if Young Captain and at least two other creatures attacked this combat, you gain 3 life.
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Thorn Screen:
    type: Creature — Wall
    cost: '{1}{W}'
    power: 0
    toughness: 1
    text: When Thorn Screen dies during combat, it deals 6 damage to each creature it blocked this combat.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: hero, card: Young Captain}, {id: ox, card: Crag Ox}, {id: bear, card: Moss Bear}]
  - name: Bob
    battlefield: [{id: wall, card: Thorn Screen}]
actions:
  - {attack: {hero: Bob, ox: Bob, bear: Bob}}
  - {block: {wall: ox}}
  - {advance: main2}
expect:
  question: null
  refused: []
  unread: []
  objects: {ox: {zone: graveyard}, bear: {zone: battlefield}}
  players: {Ann: {life: 23}}
