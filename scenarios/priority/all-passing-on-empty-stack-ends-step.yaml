title: All passing on an empty stack ends the step
note: The next step begins (117.4), and the active player has priority (117.3a).
source: CR 117.4, 117.3a
tags: [priority]
players:
  - name: Ann
  - name: Bob
turn: {number: 2, active: Bob, step: upkeep}
actions:
  - pass: Bob
  - pass: Ann
expect:
  status: settled
  refused: []
  step: draw
  priority: Bob
