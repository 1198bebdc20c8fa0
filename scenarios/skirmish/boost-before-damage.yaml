title: A boost before the damage saves a unit
note: >-
  The archer has power 4 when it takes 3 (S2).
source: Skirmish S2
tags: [skirmish, near-miss]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Ann: {id: archer, power: 2}}
actions:
  - boost: {to: archer, amount: 2}
  - damage: {to: archer, amount: 3}
expect:
  objects: {archer: {zone: slot, power: 1}}
  notRules: [S2]
