title: The end of a round is queued once
note: >-
  The checks after each death still see that both have passed, but the end is already queued (S1).
source: Skirmish S1, S3
tags: [skirmish]
game: skirmish
players: [{name: Ann, passed: true}, {name: Bob, passed: true}]
slots:
  - {Ann: {id: page, power: 0}}
  - {Bob: {id: cook, power: 0}}
  - {Ann: {id: archer, power: 1}}
expect:
  status: settled
  players: {Ann: {roundsWon: 1, passed: false}, Bob: {roundsWon: 0, passed: false}}
