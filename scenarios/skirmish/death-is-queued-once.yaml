title: A unit that is hit twice dies once
note: >-
  After the second hit the knight's death is already queued, and is not queued again (S1), so the giant is hit once.
source: Skirmish S1, S2
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - Ann: {id: witch, power: 0, onDeath: [{damage: {to: knight, amount: 3}}, {damage: {to: knight, amount: 3}}]}
    Bob: {id: knight, power: 3, onDeath: [{damage: {to: giant, amount: 2}}]}
  - {Ann: {id: giant, power: 5}}
expect:
  objects: {knight: {zone: gone}, giant: {zone: slot, power: 3}}
  passes: [[S2], [S2]]
