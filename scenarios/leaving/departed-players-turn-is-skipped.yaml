title: A departed player's turn is skipped
note: Bob's turn does not begin (800.4k), so Cat's follows Ann's.
source: CR 800.4k
tags: [leaving]
players:
  - name: Ann
  - {name: Bob, lost: true}
  - name: Cat
turn: {step: end}
actions:
  - advance: upkeep
expect:
  status: settled
  active: Cat
  priority: Cat
