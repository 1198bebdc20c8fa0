title: Damage to a creature removes no loyalty or defense counters
note: It is only marked (120.3e), since the creature is no planeswalker (120.3c) or battle (120.3h).
source: CR 120.3e, 120.3c, 120.3h
tags: [damage]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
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
      - {id: giant, card: Quarry Lout, counters: {loyalty: 2, defense: 2}}
  - name: Bob
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
actions:
  - damage: {to: giant, amount: 1}
  - damage: {to: walker, amount: 1}
expect:
  status: settled
  objects: {giant: {damage: 1, counters: {loyalty: 2, defense: 2}}, walker: {damage: 0}}
