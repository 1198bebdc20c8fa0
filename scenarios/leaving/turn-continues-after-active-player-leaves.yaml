title: The turn continues after the active player leaves
note: The next player receives priority in Ann's place, and the steps go on (800.4j).
source: CR 800.4j
tags: [leaving]
players:
  - {name: Ann, life: 0}
  - name: Bob
  - name: Cat
turn: {step: main2}
actions:
  - pass: Bob
  - pass: Cat
expect:
  status: settled
  result: ongoing
  refused: []
  step: end
  active: Ann
  priority: Bob
