title: An ability that was taken away does not trigger
note: The creature has no abilities as it enters (603.6b).
source: CR 603.2
tags: [explanations]
cards:
  Dull Fog: {type: Enchantment, text: All creatures lose all abilities.}
  Greeter: {type: Creature — Cleric, power: 1, toughness: 1, text: "When this creature enters, you gain 2 life."}
players:
  - name: Ann
    battlefield: [Dull Fog]
    hand: [Greeter]
  - name: Bob
actions:
  - move: {object: greeter, to: battlefield}
expect:
  status: settled
  stack: []
