title: An unopposed unit scores, and equal or empty slots do not
note: >-
  Only slot 3 gives a point (S3).
source: Skirmish S3
tags: [skirmish]
game: skirmish
players: [{name: Ann, passed: true}, {name: Bob, passed: true}]
slots:
  - Ann: {id: archer, power: 4}
    Bob: {id: knight, power: 4}
  - {}
  - {Bob: {id: page, power: 1}}
  - {}
expect:
  players: {Ann: {roundsWon: 0, passed: false}, Bob: {roundsWon: 1, passed: false}}
