title: The match ends before the effects of a death found with it
note: >-
  The death is queued first and then the end of the match (S1); the damage joins behind that, and never happens.
source: Skirmish S1, S4
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob, roundsWon: 3}]
slots:
  - Ann: {id: bomb, power: 0, onDeath: [{damage: {to: knight, amount: 3}}]}
    Bob: {id: knight, power: 3}
expect:
  winners: [Bob]
  objects: {bomb: {zone: gone}, knight: {zone: slot, power: 3}}
  passes: [[S2, S4]]
