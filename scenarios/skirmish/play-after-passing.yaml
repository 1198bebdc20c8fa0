title: A player who has passed cannot play
note: >-
  The play is refused (S5), and the run goes on.
source: Skirmish S5
tags: [skirmish]
game: skirmish
players: [{name: Ann}, {name: Bob}]
slots:
  - {}
actions:
  - pass: Ann
  - play: {player: Ann, slot: 1, id: archer, power: 2}
  - play: {player: Bob, slot: 1, id: knight, power: 3}
expect:
  refused: [2]
  objects: {archer: {zone: gone}, knight: {zone: slot, power: 3}}
