title: A second round wins the match
note: >-
  The check after the round finds Ann with 2 (S4). The action after that is not taken.
source: Skirmish S3, S4
tags: [skirmish]
game: skirmish
players: [{name: Ann, roundsWon: 1}, {name: Bob, roundsWon: 1}]
slots:
  - {Ann: {id: archer, power: 1}}
actions:
  - pass: Ann
  - pass: Bob
  - play: {player: Bob, slot: 1, id: knight, power: 3}
expect:
  status: over
  result: win
  winners: [Ann]
  objects: {knight: {zone: gone}}
  passes: [[S3], [S4]]
