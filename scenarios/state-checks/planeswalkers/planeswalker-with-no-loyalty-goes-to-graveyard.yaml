title: A planeswalker with no loyalty goes to the graveyard
note: Damage removes all three counters (120.3c), and 704.5i applies.
source: CR 120.3c, 704.5i
tags: [state-checks, planeswalkers]
cards:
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
      - {id: walker, card: "Ysolde, Tide Reader"}
  - name: Bob
actions:
  - damage: {to: walker, amount: 5}
expect:
  status: settled
  objects: {walker: {zone: graveyard}}
  passes: [["704.5i"]]
