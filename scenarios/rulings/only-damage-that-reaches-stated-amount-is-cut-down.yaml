title: Only damage that reaches the stated amount is cut down
note: >-
  The 5 damage becomes 1 (614.1a), and the 2 damage stays 2.
source: CR 614.1a
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Low Ceiling:
    type: Enchantment
    cost: '{1}{B}'
    text: If a source would deal 3 or more damage to you, it deals 1 damage to you instead.
players:
  - name: Ann
    battlefield:
      - {id: ceiling, card: Low Ceiling}
  - name: Bob
    battlefield:
      - {id: ox, card: Moor Ox}
actions:
  - damage: {source: ox, to: Ann, amount: 5}
  - damage: {source: ox, to: Ann, amount: 2}
expect:
  players: {Ann: {life: 17}}
