title: Deathtouch does nothing special to a planeswalker
note: Only creatures are destroyed by 704.5h; the planeswalker just loses loyalty (120.3c).
source: CR 704.5h, 120.3c
tags: [state-checks, creatures, near-miss]
cards:
  Ditch Adder: {type: Creature — Snake, cost: "{B}", power: 1, toughness: 1, text: Deathtouch}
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
      - {id: adder, card: Ditch Adder}
  - name: Bob
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
actions:
  - damage: {source: adder, to: walker, amount: 1}
expect:
  status: settled
  objects: {walker: {zone: battlefield, counters: {loyalty: 2}}}
  passes: []
