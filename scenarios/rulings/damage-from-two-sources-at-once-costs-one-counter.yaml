title: Damage from two sources at once costs one counter
note: >-
  Combat damage is one event (510.2), and the effect names no source, so its further instruction happens once (615.5).
source: CR 510.2, 615.5
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Fen Toad:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 1
    toughness: 1
  Mist Elk:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 0
    toughness: 0
    text: If damage would be dealt to this creature, prevent that damage. Remove a +1/+1 counter from this creature.
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Mist Elk, counters: {"+1/+1": 3}}
  - name: Bob
    battlefield:
      - {id: ox, card: Moor Ox}
      - {id: toad, card: Fen Toad}
actions:
  - attack: {elk: Bob}
  - block: {ox: elk, toad: elk}
  - advance: end-of-combat
choices:
  - {ask: assign, pick: {ox: 3}}
expect:
  objects: {elk: {counters: {"+1/+1": 2}, damage: 0}}
