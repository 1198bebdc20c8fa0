title: Two rounds do not win a match of three
note: >-
  roundsToWin is 3 (S4).
source: Skirmish S4
tags: [skirmish, near-miss]
game: skirmish
options: {roundsToWin: 3}
players: [{name: Ann, roundsWon: 1}, {name: Bob}]
slots:
  - {Ann: {id: archer, power: 1}}
actions:
  - pass: Ann
  - pass: Bob
expect:
  result: ongoing
  players: {Ann: {roundsWon: 2, passed: false}, Bob: {roundsWon: 0, passed: false}}
  notRules: [S4]
