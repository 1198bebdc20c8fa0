title: Within a slot the first player's unit dies first
note: >-
  Ann is the first player, however the slot is written (S1). Her damage comes before the boost, and the knight's
  death is queued.
source: Skirmish S1
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - Bob: {id: healer, power: 0, onDeath: [{boost: {to: knight, amount: 2}}]}
    Ann: {id: bomb, power: 0, onDeath: [{damage: {to: knight, amount: 2}}]}
  - {Bob: {id: knight, power: 2}}
expect:
  objects: {knight: {zone: gone}}
