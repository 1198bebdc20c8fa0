title: The round goes to more points, not more power
note: >-
  Ann takes two slots narrowly and Bob one by far: 2 points to 1 (S3).
source: Skirmish S3
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - Ann: {id: archer, power: 2}
    Bob: {id: page, power: 1}
  - Ann: {id: scout, power: 2}
    Bob: {id: cook, power: 1}
  - Ann: {id: squire, power: 1}
    Bob: {id: giant, power: 20}
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  players: {Ann: {roundsWon: 1, passed: false}, Bob: {roundsWon: 0, passed: false}}
  objects: {archer: {zone: gone}, giant: {zone: gone}}
  rules: [S3]
  notRules: [S2, S4]
