title: An ability triggers only once each turn
note: The second death finds it used.
source: CR 603.2h
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Field Ox: {type: Creature — Ox, cost: "{3}{G}", power: 3, toughness: 4}
  Thrifty Mourner: {type: Enchantment, text: "Whenever a creature dies, you gain 1 life. This ability triggers only once each turn."}
players:
  - name: Ann
    battlefield: [Thrifty Mourner, Field Bear, Field Ox]
  - name: Bob
actions:
  - destroy: field-bear
  - destroy: field-ox
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 21}}
