title: Nothing is found on a quiet Skirmish table
note: >-
  Every unit has power, one player has yet to pass, and nobody has two rounds, so the check finds nothing (S1).
source: Skirmish S1
tags: [skirmish, near-miss]
game: skirmish
players: [{name: Ann, passed: true, roundsWon: 1}, {name: Bob, roundsWon: 1}]
slots:
  - Ann: {id: archer, power: 1}
    Bob: {id: knight, power: 3}
  - {}
expect:
  status: settled
  objects: {archer: {zone: slot, power: 1}, knight: {zone: slot, power: 3}}
  passes: []
