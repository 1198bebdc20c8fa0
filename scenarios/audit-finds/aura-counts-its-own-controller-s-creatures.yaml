title: An Aura on an opponent's creature counts every creature of its own controller
note: >-
  "You" is the Aura's controller (109.5). The enchanted creature is not Ann's, so her one creature is an other
  creature.
source: CR 109.5, 613.4c
tags: [audit-find]
cards:
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 2, toughness: 2}
  Borrowed Pack: {type: Enchantment — Aura, text: "Enchant creature\nEnchanted creature gets +2/+2 for each other creature you control."}
players:
  - {name: Ann, battlefield: [{id: hers, card: Hedge Cub}, {id: pack, card: Borrowed Pack, attachedTo: his}]}
  - {name: Bob, battlefield: [{id: his, card: Hedge Cub}]}
expect:
  objects: {his: {power: 4, toughness: 4}}
