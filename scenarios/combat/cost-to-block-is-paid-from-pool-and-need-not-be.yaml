title: A cost to block is paid from the pool and need not be
note: >-
  Bob's pool pays for one chained blocker but not two. The Guard must block if able, but Bob need not pay for that.
source: CR 509.1c, 509.1d, 509.1f
tags: [combat]
options: {mana: tracked}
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
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Green Horn: {type: Enchantment, cost: '{2}{G}', text: You don't lose unspent green mana as steps and phases end.}
turn: {number: 3, step: declare-attackers}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Moss Bear, attacking: Bob, tapped: true}
      - {id: chain, card: Heavy Chain, attachedTo: guard}
      - {id: chain2, card: Heavy Chain, attachedTo: ox}
  - name: Bob
    battlefield: [{id: guard, card: Eager Guard}, {id: ox, card: Crag Ox}, {id: horn, card: Green Horn}]
    mana: {G: 4}
actions:
  - {block: {guard: bear, ox: bear}}
  - {block: {ox: bear}}
expect:
  question: null
  refused: [1]
  unread: []
  objects: {ox: {blocking: [bear]}}
  players: {Bob: {mana: {G: 1}}}
