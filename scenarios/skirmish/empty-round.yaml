title: Both players win a round without units
note: >-
  No points each is a tie (S3).
source: Skirmish S3
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {}
  - {}
actions:
  - pass: Ann
  - pass: Bob
expect:
  players: {Ann: {roundsWon: 1, passed: false}, Bob: {roundsWon: 1, passed: false}}
  passes: [[S3]]
