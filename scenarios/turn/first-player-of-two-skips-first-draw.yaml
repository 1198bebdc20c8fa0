title: The first player of two skips the first draw
note: The whole draw step is skipped (103.8a).
source: CR 103.8a
tags: [turn]
players:
  - name: Ann
  - name: Bob
turn: {number: 1, step: upkeep}
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: main1
  players: {Ann: {hand: 0}}
