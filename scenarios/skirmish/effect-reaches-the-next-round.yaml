title: A play that waits behind the round's end lands in the next round
note: >-
  By then the slots are cleared and the flags reset (S3), so the play is allowed (S5).
source: Skirmish S1, S3, S5
tags: [skirmish]
game: skirmish
players: [{name: Ann, passed: true}, {name: Bob, passed: true}]
slots:
  - {Ann: {id: king, power: 0, onDeath: [{play: {player: Ann, slot: 1, id: heir, power: 4}}]}}
expect:
  players: {Ann: {roundsWon: 1, passed: false}, Bob: {roundsWon: 1, passed: false}}
  objects: {heir: {zone: slot, power: 4}}
