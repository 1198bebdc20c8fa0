title: A loyalty cost cannot exceed the counters
note: Two counters cannot pay for three (606.6).
source: CR 606.6
tags: [priority]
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
      - {id: walker, card: "Ysolde, Tide Reader", counters: {loyalty: 2}}
  - name: Bob
actions:
  - activate: {player: Ann, object: walker, ability: 2}
expect:
  status: settled
  refused: [1]
  objects: {walker: {counters: {loyalty: 2}}}
