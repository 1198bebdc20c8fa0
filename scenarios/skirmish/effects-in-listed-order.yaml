title: A death's effects happen in the order listed
note: >-
  The boost comes first, so the knight never has power 0 (S2).
source: Skirmish S2
tags: [skirmish, near-miss]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - Ann: {id: witch, power: 1, onDeath: [{boost: {to: knight, amount: 5}}, {damage: {to: knight, amount: 3}}]}
    Bob: {id: knight, power: 3}
actions:
  - damage: {to: witch, amount: 1}
expect:
  objects: {witch: {zone: gone}, knight: {zone: slot, power: 5}}
