title: A tied round wins the match for the player who leads
note: >-
  Both win the round (S3), and only Bob reaches 2 (S4).
source: Skirmish S3, S4
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob, roundsWon: 1}]
slots:
  - {}
actions:
  - pass: Ann
  - pass: Bob
expect:
  result: win
  winners: [Bob]
  players: {Ann: {roundsWon: 1, passed: false}, Bob: {roundsWon: 2, passed: false}}
