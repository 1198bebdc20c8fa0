title: A trigger with no legal target is removed
note: The only opposing creature has hexproof (702.11b), so 603.3d removes the ability.
source: CR 702.11b, 603.3d
tags: [triggers]
cards:
  Roof Slinger:
    type: Creature — Goblin
    cost: "{1}{R}"
    power: 1
    toughness: 1
    text: When this creature enters, it deals 1 damage to target creature an opponent controls.
  Glass Newt: {type: Creature — Salamander, cost: "{G}", power: 1, toughness: 1, text: Hexproof}
players:
  - name: Ann
    hand:
      - {id: sniper, card: Roof Slinger}
  - name: Bob
    battlefield:
      - {id: hexer, card: Glass Newt}
actions:
  - move: {object: sniper, to: battlefield}
expect:
  status: settled
  objects: {hexer: {zone: battlefield, damage: 0}}
  stack: []
