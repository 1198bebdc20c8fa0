title: Damage to a Siege in combat defeats it
note: The last counter goes (120.3h), and its ability is on the stack in the damage step (310.12b).
source: CR 120.3h, 310.12b
tags: [combat, damage]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate, protector: Bob}
      - {id: giant, card: Quarry Lout}
  - name: Bob
actions:
  - attack: {giant: siege}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  objects: {siege: {zone: battlefield}}
  stack: [siege]
  passes: []
