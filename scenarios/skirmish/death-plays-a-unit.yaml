title: A death can play the same unit back into its slot
note: >-
  The slot is empty by the time the effect happens (S2, S5).
source: Skirmish S2, S5
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Ann: {id: phoenix, power: 2, onDeath: [{play: {player: Ann, slot: 1, id: phoenix, power: 1}}]}}
actions:
  - damage: {to: phoenix, amount: 9}
expect:
  objects: {phoenix: {zone: slot, power: 1}}
  rules: [S2]
