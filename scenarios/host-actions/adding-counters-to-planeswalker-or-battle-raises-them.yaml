title: Adding counters to a planeswalker or battle raises them
note: Only damage removes loyalty (120.3c) or defense (120.3h).
source: CR 120.3c, 120.3h
tags: [host-actions]
cards:
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
      - {id: siege, card: Siege of Harrowgate, protector: Bob}
  - name: Bob
actions:
  - counters: {to: walker, kind: loyalty, change: 2}
  - counters: {to: siege, kind: defense, change: 2}
expect:
  status: settled
  objects: {walker: {counters: {loyalty: 5}}, siege: {counters: {defense: 6}}}
