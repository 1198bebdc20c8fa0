title: Seven cards need no discard
note: Seven is the maximum, not over it (402.2, 514.1).
source: CR 402.2, 514.1
tags: [turn, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: bear, card: Bramble Bruin}
      - {id: forest, card: Forest, count: 6}
  - name: Bob
turn: {step: end}
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: upkeep
  players: {Ann: {hand: 7}}
