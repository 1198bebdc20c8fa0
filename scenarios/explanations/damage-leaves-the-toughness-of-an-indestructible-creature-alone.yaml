title: Damage leaves the toughness of an indestructible creature alone
note: Damage is only marked (120.6).
source: CR 120.6
tags: [explanations]
cards:
  Iron Tortoise: {type: Creature — Turtle, power: 1, toughness: 4, text: Indestructible}
players:
  - name: Ann
    battlefield: [{card: Iron Tortoise, damage: 9}]
  - name: Bob
expect:
  status: settled
  objects: {iron-tortoise: {zone: battlefield, toughness: 4}}
