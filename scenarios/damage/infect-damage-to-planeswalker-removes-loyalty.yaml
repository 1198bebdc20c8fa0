title: Infect damage to a planeswalker removes loyalty
note: The result is that of 120.3c, whatever the source.
source: CR 120.3c
tags: [damage]
cards:
  Canker Mite: {type: Creature — Insect, cost: "{1}{B}", power: 2, toughness: 2, text: Infect}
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
      - {id: mite, card: Canker Mite}
  - name: Bob
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
actions:
  - damage: {source: mite, to: walker, amount: 2}
expect:
  status: settled
  players: {Bob: {counters: {}}}
  objects: {walker: {counters: {loyalty: 1}}}
