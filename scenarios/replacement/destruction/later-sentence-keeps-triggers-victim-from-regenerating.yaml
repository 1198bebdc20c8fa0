title: A later sentence keeps a trigger's victim from regenerating
note: >-
  The second sentence modifies the destruction in the first (608.2c), so the shield is not applied (701.19c).
source: CR 608.2c, 701.19c
tags: [replacement, destruction]
cards:
  Pit Warden:
    type: Creature — Horror
    cost: '{3}{B}'
    power: 0
    toughness: 7
    text: Whenever this creature blocks a creature, destroy that creature. The creature can't be regenerated.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk, regenerationShields: 2}
  - name: Bob
    battlefield:
      - {id: warden, card: Pit Warden}
actions:
  - attack: {elk: Bob}
  - block: {warden: elk}
  - resolve: all
expect:
  objects: {elk: {zone: graveyard}}
