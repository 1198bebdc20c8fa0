title: An Aura that sets a creature type does not make its host a creature
note: >-
  A land cannot gain a creature type (205.3d) and gains no card type, so the Aura is attached illegally (704.5m).
source: CR 205.3d, 704.5m
tags: [audit-find]
cards:
  Toadform: {type: Enchantment — Aura, text: "Enchant creature\nEnchanted creature is a Frog with base power and toughness 1/3."}
players:
  - {name: Ann, battlefield: [{id: land, card: Island}, {id: form, card: Toadform, attachedTo: land}]}
  - {name: Bob}
expect:
  objects: {form: {zone: graveyard}, land: {zone: battlefield, power: null}}
