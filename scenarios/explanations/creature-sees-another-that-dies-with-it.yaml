title: A creature sees another that dies with it
note: The game looks back (603.10a).
source: CR 603.10a
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Mourner: {type: Creature — Cleric, power: 1, toughness: 1, text: "Whenever another creature dies, you gain 1 life."}
players:
  - name: Ann
    battlefield: [Mourner, Field Bear]
  - name: Bob
actions:
  - destroy: [mourner, field-bear]
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 21}}
