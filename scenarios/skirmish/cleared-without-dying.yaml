title: Units that are cleared do not die
note: >-
  The phoenix is cleared with the round, so its effect does not happen (S3).
source: Skirmish S3
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Ann: {id: phoenix, power: 2, onDeath: [{play: {player: Ann, slot: 1, id: chick, power: 1}}]}}
actions:
  - pass: Ann
  - pass: Bob
expect:
  objects: {phoenix: {zone: gone}, chick: {zone: gone}}
  notRules: [S2]
