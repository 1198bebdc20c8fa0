title: Unpreventable damage still removes a shield counter
note: The prevention fails, but its other effect happens (615.12, 122.1c).
source: CR 615.12, 122.1c
tags: [replacement, amounts]
cards:
  Raw Nerve: {type: Enchantment, cost: "{1}{R}", text: Damage can't be prevented.}
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: spite, card: Raw Nerve}
  - name: Bob
    battlefield:
      - {id: giant, card: Quarry Lout, counters: {shield: 1}}
actions:
  - damage: {to: giant, amount: 2}
expect:
  status: settled
  objects: {giant: {damage: 2, counters: {}}}
