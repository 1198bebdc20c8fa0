title: The active player draws as the draw step begins
note: The draw comes before priority (504.1, 504.2).
source: CR 504.1, 504.2
tags: [turn]
players:
  - name: Ann
  - name: Bob
turn: {number: 2, active: Bob, step: upkeep}
actions:
  - advance: draw
expect:
  status: settled
  players: {Bob: {hand: 1, library: 39}, Ann: {hand: 0}}
