title: Wither damage to a planeswalker or battle gives no -1/-1 counters
note: Rule 120.3d is for creatures; these lose loyalty (120.3c) and defense (120.3h).
source: CR 120.3d, 120.3c, 120.3h
tags: [damage]
cards:
  Sallow Hag: {type: Creature — Hag, cost: "{1}{B}", power: 2, toughness: 2, text: Wither}
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
players:
  - name: Ann
    battlefield:
      - {id: hag, card: Sallow Hag}
      - {id: siege, card: Siege of Harrowgate, protector: Bob}
  - name: Bob
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
actions:
  - damage: {source: hag, to: walker, amount: 1}
  - damage: {source: hag, to: siege, amount: 1}
expect:
  status: settled
  objects: {walker: {counters: {loyalty: 2}, damage: 0}, siege: {counters: {defense: 3}, damage: 0}}
