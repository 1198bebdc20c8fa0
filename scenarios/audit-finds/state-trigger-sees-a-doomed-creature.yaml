title: A state trigger sees a creature that the check then destroys
note: >-
  The condition holds before the check, and a state trigger triggers as soon as it does (603.8).
source: CR 603.8
tags: [audit-find]
cards:
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 2, toughness: 2}
  Proud Aurochs:
    type: Creature — Ox
    power: 5
    toughness: 5
    text: When you control a Bear, sacrifice this creature.
players:
  - {name: Ann, battlefield: [{id: aurochs, card: Proud Aurochs}, {id: cub, card: Hedge Cub, damage: 2}]}
  - {name: Bob}
expect:
  objects: {cub: {zone: graveyard}}
  stack: [aurochs]
