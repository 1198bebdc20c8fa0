title: Deaths come before the end of the round, and their effects after it
note: >-
  One check queues the death and then the round's end (S1). The dead bomb does not score, and its damage waits
  behind the scoring, so the knight does.
source: Skirmish S1, S2, S3
tags: [skirmish]
game: skirmish
players: [{name: Ann, passed: true}, {name: Bob, passed: true}]
slots:
  - {Ann: {id: bomb, power: 0, onDeath: [{damage: {to: knight, amount: 3}}]}}
  - {Bob: {id: knight, power: 3}}
expect:
  players: {Ann: {roundsWon: 0, passed: false}, Bob: {roundsWon: 1, passed: false}}
  passes: [[S2, S3]]
