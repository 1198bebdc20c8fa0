title: An effect on a unit that is gone does nothing
note: >-
  The ghost died earlier, and the archer has left before its own boost. The last effect still happens.
source: Skirmish S1, S2
tags: [skirmish]
game: skirmish
gone: [ghost]
players: [{name: Ann}, {name: Bob}]
slots:
  - Ann: {id: archer, power: 0, onDeath: [{damage: {to: ghost, amount: 1}}, {boost: {to: archer, amount: 3}}, {damage: {to: knight, amount: 1}}]}
    Bob: {id: knight, power: 3}
expect:
  objects: {archer: {zone: gone}, ghost: {zone: gone}, knight: {zone: slot, power: 2}}
  refused: []
