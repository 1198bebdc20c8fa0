title: Passing twice is not both players passing
note: >-
  Ann's second pass changes nothing (S3).
source: Skirmish S3
tags: [skirmish, near-miss]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Ann: {id: archer, power: 2}}
actions:
  - pass: Ann
  - pass: Ann
expect:
  objects: {archer: {zone: slot, power: 2}}
  notRules: [S3]
