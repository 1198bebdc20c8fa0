title: Deaths are queued slot by slot from the left
note: >-
  Bob's unit in slot 1 dies before Ann's in slot 2 (S1), so its boost reaches the knight before the damage.
source: Skirmish S1
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Bob: {id: healer, power: 0, onDeath: [{boost: {to: knight, amount: 2}}]}}
  - {Ann: {id: bomb, power: 0, onDeath: [{damage: {to: knight, amount: 2}}]}}
  - {Bob: {id: knight, power: 2}}
expect:
  objects: {knight: {zone: slot, power: 2}}
