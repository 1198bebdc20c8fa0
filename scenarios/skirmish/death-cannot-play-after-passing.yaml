title: A death cannot play for a player who has passed
note: >-
  The effect does nothing (S5). The damage that led to it was legal, so no action is refused.
source: Skirmish S5
tags: [skirmish]
game: skirmish
players: [{name: Ann, passed: true}, {name: Bob}]
slots:
  - {Ann: {id: king, power: 1, onDeath: [{play: {player: Ann, slot: 1, id: heir, power: 4}}]}}
actions:
  - damage: {to: king, amount: 1}
expect:
  refused: []
  objects: {king: {zone: gone}, heir: {zone: gone}}
  rules: [S2, S5]
