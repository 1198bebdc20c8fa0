title: A creature can assign damage by its toughness
note: The effect changes what 510.1a counts.
source: CR 510.1a
tags: [combat, damage]
cards:
  Weight of Years:
    type: Enchantment
    cost: "{2}{G}"
    text: Each creature you control assigns combat damage equal to its toughness rather than its power.
  Shoal Crab: {type: Creature — Crab, cost: "{1}{U}", power: 1, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: doran, card: Weight of Years}
      - {id: crab, card: Shoal Crab}
  - name: Bob
actions:
  - attack: {crab: Bob}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  players: {Bob: {life: 15}}
