title: A trigger's target is chosen as it goes on the stack
note: Ann picks one of two legal targets (603.3d).
source: CR 603.3d
tags: [triggers]
cards:
  Roof Slinger:
    type: Creature — Goblin
    cost: "{1}{R}"
    power: 1
    toughness: 1
    text: When this creature enters, it deals 1 damage to target creature an opponent controls.
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Marsh Swift: {type: Creature — Bird, cost: "{U}", power: 1, toughness: 1, text: Flying}
players:
  - name: Ann
    hand:
      - {id: sniper, card: Roof Slinger}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub}
      - {id: bird, card: Marsh Swift}
actions:
  - move: {object: sniper, to: battlefield}
  - resolve: top
choices:
  - {ask: targets, about: sniper, pick: [bird]}
expect:
  status: settled
  objects: {bird: {zone: graveyard}, cub: {zone: battlefield}}
