title: A tied third round draws the match
note: >-
  Both players win the round (S3), and reach 2 together (S4).
source: Skirmish S3, S4
tags: [skirmish]
game: skirmish
players: [{name: Ann, roundsWon: 1}, {name: Bob, roundsWon: 1}]
slots:
  - Ann: {id: archer, power: 3}
    Bob: {id: knight, power: 3}
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: over
  result: draw
  winners: []
  players: {Ann: {roundsWon: 2, passed: false}, Bob: {roundsWon: 2, passed: false}}
