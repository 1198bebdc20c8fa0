title: The owner is asked before a commander goes into the library
note: The question comes while it is still on the battlefield (903.9b).
source: CR 903.9b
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
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
    battlefield:
      - {id: leash, card: Velvet Leash, attachedTo: gen}
actions:
  - move: {object: gen, to: library}
expect:
  status: waiting
  question: {ask: commander, about: gen, player: Ann}
