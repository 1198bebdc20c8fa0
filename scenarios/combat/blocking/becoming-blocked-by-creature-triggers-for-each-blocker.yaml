title: Becoming blocked by a creature triggers for each blocker
note: This wording triggers once for each blocking creature (509.3d).
source: CR 509.3d
tags: [combat, blocking]
cards:
  Briar Boar:
    type: Creature — Boar
    cost: "{2}{G}"
    power: 2
    toughness: 2
    text: Whenever this creature becomes blocked by a creature, this creature deals 1 damage to that creature.
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Marsh Swift: {type: Creature — Bird, cost: "{U}", power: 1, toughness: 1, text: Flying}
players:
  - name: Ann
    battlefield:
      - {id: briar, card: Briar Boar}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub}
      - {id: bird, card: Marsh Swift}
actions:
  - attack: {briar: Bob}
  - block: {cub: briar, bird: briar}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    cub: {zone: graveyard}
    bird: {zone: graveyard}
    briar: {damage: 0}
