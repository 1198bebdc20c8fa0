title: A death that makes the last player pass ends the round
note: >-
  The check after the pass finds that both have passed (S1, S3), and the knight is unopposed.
source: Skirmish S1, S3
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob, passed: true}]
slots:
  - Ann: {id: herald, power: 1, onDeath: [{pass: Ann}]}
    Bob: {id: knight, power: 1}
actions:
  - damage: {to: herald, amount: 1}
expect:
  players: {Ann: {roundsWon: 0, passed: false}, Bob: {roundsWon: 1, passed: false}}
  passes: [[S2], [S3]]
