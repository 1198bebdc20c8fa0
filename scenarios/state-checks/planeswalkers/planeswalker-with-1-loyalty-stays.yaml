title: A planeswalker with 1 loyalty stays
note: One counter is enough to escape 704.5i.
source: CR 704.5i
tags: [state-checks, planeswalkers, near-miss]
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
  - counters: {to: walker, kind: loyalty, change: -2}
expect:
  status: settled
  objects: {walker: {zone: battlefield, counters: {loyalty: 1}}}
  passes: []
