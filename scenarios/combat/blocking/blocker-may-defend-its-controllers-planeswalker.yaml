title: A blocker may defend its controller's planeswalker
note: It can block a creature attacking a planeswalker that its controller controls (509.1a).
source: CR 509.1a
tags: [combat, blocking]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
      - {id: wall, card: Peat Rampart}
actions:
  - attack: {ox: walker}
  - block: {wall: ox}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  objects: {walker: {counters: {loyalty: 3}}, wall: {damage: 3}}
