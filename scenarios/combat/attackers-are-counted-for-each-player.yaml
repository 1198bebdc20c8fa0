title: Attackers are counted for each player
note: >-
  Two creatures attack Bob, and one attacks Cy.
source: CR 508.3e, 603.2c
tags: [combat]
cards:
  Band Leader:
    type: Creature — Elf
    cost: '{2}{G}'
    power: 2
    toughness: 2
    text: Whenever two or more creatures you control attack a player, you gain 1 life.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
turn: {number: 4}
players:
  - name: Ann
    battlefield: [{id: band, card: Band Leader}, {id: bear, card: Moss Bear}, {id: ox, card: Crag Ox}]
  - name: Bob
  - name: Cy
actions:
  - {attack: {band: Bob, bear: Bob, ox: Cy}}
  - {advance: main2}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 21}}
