title: A trigger in cleanup opens a round of priority
note: The discard (514.1) triggers Bob's ability, so 514.3a applies.
source: CR 514.1, 514.3a
tags: [turn]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Creditor's Ledger:
    type: Enchantment
    cost: "{1}{B}"
    text: Whenever an opponent discards a card, that player loses 1 life.
players:
  - name: Ann
    hand:
      - {id: bear, card: Bramble Bruin}
      - {id: forest, card: Forest, count: 7}
  - name: Bob
    battlefield:
      - {id: rack, card: Creditor's Ledger}
turn: {step: end}
actions:
  - pass: Ann
  - pass: Bob
choices:
  - {ask: discard, about: Ann, pick: [bear]}
expect:
  status: settled
  refused: []
  step: cleanup
  priority: Ann
  stack: [rack]
