title: A target with another mana value is refused
note: X is announced before targets (601.2b).
source: CR 601.2c
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Measure: {type: Instant, cost: "{X}{B}", text: Destroy target creature with mana value X.}
players:
  - name: Ann
    hand: [Measure]
  - name: Bob
    battlefield: [Field Bear]
actions:
  - cast: {player: Ann, object: measure, x: 0, targets: [field-bear]}
expect:
  status: settled
  refused: [1]
