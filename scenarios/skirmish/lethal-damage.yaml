title: Damage that takes all of a unit's power kills it
note: >-
  The archer is left with power 0 (S2).
source: Skirmish S2
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Ann: {id: archer, power: 2}}
actions:
  - damage: {to: archer, amount: 2}
expect:
  objects: {archer: {zone: gone}}
  rules: [S2]
