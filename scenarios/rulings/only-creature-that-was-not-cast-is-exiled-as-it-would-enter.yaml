title: Only a creature that was not cast is exiled as it would enter
note: >-
  Undying would return the Pup without casting it, so it is exiled (614.1a). The Ox is cast.
source: CR 614.1a
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Gate Tollkeeper:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 1
    toughness: 3
    text: If a nontoken creature would enter and it wasn't cast, exile it instead.
  Thicket Pup:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 1
    toughness: 2
    text: Undying
players:
  - name: Ann
    battlefield:
      - {id: pup, card: Thicket Pup, damage: 2}
    hand:
      - {id: ox, card: Moor Ox}
  - name: Bob
    battlefield:
      - {id: keeper, card: Gate Tollkeeper}
actions:
  - resolve: all
  - cast: {player: Ann, object: ox}
  - resolve: all
expect:
  objects: {pup: {zone: exile}, ox: {zone: battlefield}}
