title: A trigger's target that dies in the same check cannot be chosen
note: State-based actions come first (117.5), so only the Bruin is left to target (603.3d).
source: CR 117.5, 603.3d
tags: [triggers]
cards:
  Dying Slinger:
    type: Creature — Goblin
    cost: "{R}"
    power: 1
    toughness: 1
    text: When this creature dies, it deals 1 damage to target creature.
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: spite2, card: Dying Slinger, damage: 1}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub, damage: 1}
      - {id: bear, card: Bramble Bruin}
actions:
  - resolve: top
expect:
  status: settled
  objects: {bear: {damage: 1}}
