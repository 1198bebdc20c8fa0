title: One pass does not end the round
note: >-
  Bob has not passed (S3), and may still play (S5).
source: Skirmish S3, S5
tags: [skirmish, near-miss]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Ann: {id: archer, power: 2}}
actions:
  - pass: Ann
  - play: {player: Bob, slot: 1, id: knight, power: 3}
expect:
  players: {Ann: {passed: true, roundsWon: 0}, Bob: {passed: false}}
  objects: {archer: {zone: slot, power: 2}, knight: {zone: slot, power: 3}}
  refused: []
  notRules: [S3]
