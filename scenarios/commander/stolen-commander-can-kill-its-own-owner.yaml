title: A stolen commander can kill its own owner
note: It is still the same commander (903.3), whoever controls it, so 704.6c applies.
source: CR 903.3, 704.6c
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Velvet Leash:
    type: Enchantment — Aura
    cost: "{2}{U}{U}"
    text: |-
      Enchant creature
      You control enchanted creature.
players:
  - name: Ann
    commanderDamage: {gen: 18}
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
    battlefield:
      - {id: leash, card: Velvet Leash, attachedTo: gen}
actions:
  - damage: {source: gen, to: Ann, amount: 5, combat: true}
expect:
  result: win
  winners: [Bob]
  passes: [["704.6c"]]
