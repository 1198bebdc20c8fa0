title: A creature that must attack need not pay to
note: >-
  No player has to pay a cost to obey a requirement. In the next turn Ann chooses to, and the mana is taken as paid.
source: CR 508.1d
tags: [combat]
cards:
  Hill Rager:
    type: Creature — Ogre
    cost: '{2}{R}'
    power: 3
    toughness: 3
    text: Hill Rager attacks each combat if able.
  Toll Gate of Oru:
    type: Enchantment
    cost: '{2}{W}'
    text: Creatures can't attack you unless their controller pays {2} for each creature they control that's attacking you.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: rager, card: Hill Rager}]
  - name: Bob
    battlefield: [{id: toll, card: Toll Gate of Oru}]
actions:
  - {attack: {}}
  - {advance: {turn: 5, step: main1}}
  - {attack: {rager: Bob}}
  - {advance: main2}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 17}}
  rules: [508.1j]
