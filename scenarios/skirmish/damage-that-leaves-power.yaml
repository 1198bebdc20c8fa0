title: A unit with 1 power left lives
note: >-
  Only a unit with power 0 or less dies (S2).
source: Skirmish S2
tags: [skirmish, near-miss]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Ann: {id: archer, power: 3}}
actions:
  - damage: {to: archer, amount: 2}
expect:
  objects: {archer: {zone: slot, power: 1}}
  notRules: [S2]
