title: A queued death happens although the unit gains power
note: >-
  The damage and the boost are both queued. The check between them queues the knight's death behind the boost (S1),
  and it still happens (S2).
source: Skirmish S1, S2
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - Ann: {id: witch, power: 1, onDeath: [{damage: {to: knight, amount: 3}}, {boost: {to: knight, amount: 5}}]}
    Bob: {id: knight, power: 3}
actions:
  - damage: {to: witch, amount: 1}
expect:
  objects: {witch: {zone: gone}, knight: {zone: gone}}
