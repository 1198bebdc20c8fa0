title: A death's effects wait behind deaths that are already queued
note: >-
  Both units have left before the first one's effect happens (S1, S2), so slot 2 is free for the heir.
source: Skirmish S1, S2, S5
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Ann: {id: king, power: 0, onDeath: [{play: {player: Ann, slot: 2, id: heir, power: 4}}]}}
  - {Ann: {id: page, power: 0}}
expect:
  objects: {king: {zone: gone}, page: {zone: gone}, heir: {zone: slot, power: 4}}
  notRules: [S5]
