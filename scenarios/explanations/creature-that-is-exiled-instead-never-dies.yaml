title: A creature that is exiled instead never dies
note: A replaced event triggers nothing (603.2g).
source: CR 603.2g
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Mourner: {type: Creature — Cleric, power: 1, toughness: 1, text: "Whenever another creature dies, you gain 1 life."}
  Grave Seal: {type: Enchantment, text: "If a card would be put into a graveyard from anywhere, exile it instead."}
players:
  - name: Ann
    battlefield: [Mourner, Grave Seal, Field Bear]
  - name: Bob
actions:
  - destroy: field-bear
expect:
  status: settled
  stack: []
