title: A slot holds one unit of each player
note: >-
  Ann's second unit is refused in slot 1 (S5) and allowed in slot 2. Bob may use slot 1.
source: Skirmish S5
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {Ann: {id: archer, power: 2}}
  - {}
actions:
  - play: {player: Ann, slot: 1, id: scout, power: 4}
  - play: {player: Ann, slot: 2, id: scout, power: 1}
  - play: {player: Bob, slot: 1, id: knight, power: 3}
expect:
  refused: [1]
  objects: {archer: {zone: slot, power: 2}, scout: {zone: slot, power: 1}, knight: {zone: slot, power: 3}}
