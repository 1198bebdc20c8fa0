title: One shield counter covers all of a combat damage step
note: The two blockers' damage is one event (510.2), prevented for one counter (122.1c).
source: CR 510.2, 122.1c
tags: [combat, damage]
cards:
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: cub, card: Hedge Cub, counters: {shield: 1}}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
actions:
  - attack: {cub: Bob}
  - block: {bear: cub, ox: cub}
  - advance: combat-damage
choices:
  - {ask: assign, about: cub, pick: {bear: 1, ox: 0}}
expect:
  status: settled
  refused: []
  objects: {cub: {zone: battlefield, damage: 0, counters: {}}, bear: {damage: 1}}
