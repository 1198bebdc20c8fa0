title: The discard comes before the turn's effects end
note: Ann still has no maximum hand size for 514.1; the effect ends only in 514.2.
source: CR 514.1, 514.2
tags: [turn]
players:
  - {name: Ann, hand: 9}
  - name: Bob
turn: {step: end}
effects:
  - {controller: Ann, text: You have no maximum hand size., until: end-of-turn}
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: upkeep
  players: {Ann: {hand: 9}}
