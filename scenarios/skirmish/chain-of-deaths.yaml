title: One death leads to the next along the slots
note: >-
  Each death queues damage, and the check after that damage finds the next death (S1, S2).
source: Skirmish S1, S2
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - Ann: {id: archer, power: 2, onDeath: [{damage: {to: knight, amount: 3}}]}
    Bob: {id: knight, power: 3, onDeath: [{damage: {to: scout, amount: 1}}]}
  - Ann: {id: scout, power: 1, onDeath: [{damage: {to: giant, amount: 2}}]}
    Bob: {id: giant, power: 5}
actions:
  - damage: {to: archer, amount: 3}
expect:
  objects: {archer: {zone: gone}, knight: {zone: gone}, scout: {zone: gone}, giant: {zone: slot, power: 3}}
  passes: [[S2], [S2], [S2]]
