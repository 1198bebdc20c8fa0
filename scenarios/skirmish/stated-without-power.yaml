title: Units stated with power 0 or less die in one check
note: >-
  The position is checked before any action, and both deaths are found together (S1, S2).
source: Skirmish S1, S2
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - Ann: {id: archer, power: 0}
    Bob: {id: knight, power: -2}
expect:
  objects: {archer: {zone: gone}, knight: {zone: gone}}
  passes: [[S2]]
