title: A unit played with power 0 dies at once
note: >-
  The play is legal, and the check after it finds the unit (S2), whose effect then happens.
source: Skirmish S2
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Bob: {id: knight, power: 3}}
actions:
  - play: {player: Ann, slot: 1, id: bomb, power: 0, onDeath: [{damage: {to: knight, amount: 2}}]}
expect:
  objects: {bomb: {zone: gone}, knight: {zone: slot, power: 1}}
  refused: []
