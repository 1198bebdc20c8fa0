title: A whole match of three rounds
note: >-
  Ann wins the first round and Bob the next two (S3, S4). Having passed binds a player for one round only (S5).
source: Skirmish S3, S4, S5
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {}
  - {}
actions:
  - play: {player: Ann, slot: 1, id: archer, power: 2}
  - pass: Ann
  - pass: Bob
  - play: {player: Ann, slot: 1, id: scout, power: 1}
  - play: {player: Bob, slot: 1, id: knight, power: 3}
  - pass: Ann
  - pass: Bob
  - play: {player: Ann, slot: 2, id: giant, power: 4}
  - play: {player: Bob, slot: 2, id: page, power: 2}
  - damage: {to: giant, amount: 3}
  - pass: Ann
  - pass: Bob
expect:
  winners: [Bob]
  players: {Ann: {roundsWon: 1, passed: false}, Bob: {roundsWon: 2, passed: false}}
  refused: []
  passes: [[S3], [S3], [S3], [S4]]
