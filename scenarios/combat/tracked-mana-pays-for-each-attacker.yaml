title: Tracked mana pays for each attacker
note: >-
  Two attackers at Bob would cost {4}. One at Bob and one at his planeswalker cost {2}, which the pool has.
source: CR 508.1h, 508.1j
tags: [combat]
options: {mana: tracked}
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Green Horn: {type: Enchantment, cost: '{2}{G}', text: You don't lose unspent green mana as steps and phases end.}
  Toll Gate of Oru:
    type: Enchantment
    cost: '{2}{W}'
    text: Creatures can't attack you unless their controller pays {2} for each creature they control that's attacking you.
  Oru, the Wanderer: {type: Legendary Planeswalker — Oru, cost: '{3}{U}', loyalty: 4, text: '+1: You gain 1 life.'}
turn: {number: 3, step: begin-combat}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: ox, card: Crag Ox}, {id: horn, card: Green Horn}]
    mana: {G: 3}
  - name: Bob
    battlefield: [{id: toll, card: Toll Gate of Oru}, {id: walker, card: 'Oru, the Wanderer'}]
actions:
  - {attack: {bear: Bob, ox: Bob}}
  - {attack: {bear: walker, ox: Bob}}
  - {advance: main2}
expect:
  question: null
  refused: [1]
  unread: []
  players: {Bob: {life: 16}, Ann: {mana: {G: 1}}}
  objects: {walker: {loyalty: 2}}
