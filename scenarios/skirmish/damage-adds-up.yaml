title: Damage to a unit adds up over actions
note: >-
  Damage lowers power for good, so the second hit kills (S2).
source: Skirmish S2
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Bob: {id: knight, power: 3}}
actions:
  - damage: {to: knight, amount: 2}
  - damage: {to: knight, amount: 1}
expect:
  objects: {knight: {zone: gone}}
  passes: [[S2]]
