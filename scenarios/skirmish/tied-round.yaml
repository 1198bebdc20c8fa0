title: Both players win a tied round
note: >-
  Each has one point (S3).
source: Skirmish S3
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Ann: {id: archer, power: 5}}
  - {Bob: {id: page, power: 1}}
actions:
  - pass: Ann
  - pass: Bob
expect:
  result: ongoing
  players: {Ann: {roundsWon: 1, passed: false}, Bob: {roundsWon: 1, passed: false}}
