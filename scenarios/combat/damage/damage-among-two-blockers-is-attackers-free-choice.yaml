title: Damage among two blockers is the attacker's free choice
note: Ann may skip the first blocker altogether (510.1c).
source: CR 510.1c
tags: [combat, damage]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub}
      - {id: other, card: Furrow Ox}
actions:
  - attack: {ox: Bob}
  - block: {cub: ox, other: ox}
  - advance: combat-damage
choices:
  - {ask: assign, about: ox, pick: {cub: 0, other: 3}}
expect:
  status: settled
  refused: []
  objects:
    cub: {zone: battlefield, damage: 0}
    other: {zone: graveyard}
    ox: {zone: graveyard}
