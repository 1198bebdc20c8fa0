title: An uneventful board needs no explanation
note: A bonus, a counter and a little damage surprise nobody.
source: CR 704.3
tags: [explanations]
cards:
  Field Ox: {type: Creature — Ox, cost: "{3}{G}", power: 3, toughness: 4}
  Rally Banner: {type: Enchantment, text: Creatures you control get +1/+1.}
  Mourner: {type: Creature — Cleric, power: 1, toughness: 1, text: "Whenever another creature dies, you gain 1 life."}
  Greeter: {type: Creature — Cleric, power: 1, toughness: 1, text: "When this creature enters, you gain 2 life."}
players:
  - name: Ann
    battlefield: [Rally Banner, Mourner, {card: Field Ox, damage: 1, counters: {"+1/+1": 1}}]
    hand: [Greeter]
  - name: Bob
actions:
  - move: {object: greeter, to: battlefield}
  - resolve: all
  - advance: end
expect:
  status: settled
  players: {Ann: {life: 22}}
