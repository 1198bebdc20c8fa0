title: A creature that must block need not pay to
note: >-
  Bob declares no blocker.
source: CR 509.1c
tags: [combat]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Heavy Chain:
    type: Enchantment — Aura
    cost: '{W}'
    text: "Enchant creature\nEnchanted creature can't attack or block unless its controller pays {3}."
  Eager Guard:
    type: Creature — Soldier
    cost: '{1}{W}'
    power: 1
    toughness: 3
    text: Eager Guard blocks each combat if able.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: chain, card: Heavy Chain, attachedTo: guard}]
  - name: Bob
    battlefield: [{id: guard, card: Eager Guard}]
actions:
  - {attack: {bear: Bob}}
  - {block: {}}
  - {advance: main2}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 18}}
