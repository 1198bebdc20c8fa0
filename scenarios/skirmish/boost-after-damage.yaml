title: A boost in the next action comes too late
note: >-
  The queue is emptied before the next action (S1), so the archer is gone and the boost does nothing.
source: Skirmish S1, S2
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Ann: {id: archer, power: 2}}
actions:
  - damage: {to: archer, amount: 2}
  - boost: {to: archer, amount: 5}
expect:
  objects: {archer: {zone: gone}}
  refused: []
