title: No maximum hand size means no discard
note: The effect changes the rule (613.11) that 514.1 uses.
source: CR 613.11, 514.1
tags: [turn]
cards:
  Endless Shelves: {type: Artifact, cost: "{2}", text: You have no maximum hand size.}
players:
  - name: Ann
    hand: 12
    battlefield:
      - {id: tower, card: Endless Shelves}
  - name: Bob
turn: {step: end}
actions:
  - advance: upkeep
expect:
  status: settled
  players: {Ann: {hand: 12}}
