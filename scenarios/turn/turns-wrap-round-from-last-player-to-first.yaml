title: Turns wrap round from the last player to the first
note: Turn order is a circle (103.1).
source: CR 103.1
tags: [turn]
players:
  - name: Ann
  - name: Bob
  - name: Cat
turn: {number: 3, active: Cat, step: end}
actions:
  - pass: Cat
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: upkeep
  active: Ann
