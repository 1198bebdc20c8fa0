title: A planeswalker that is only a creature needs no loyalty
note: The effect replaces its card types (205.1a), so 704.5i no longer applies.
source: CR 205.1a, 704.5i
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
  - effect: {object: walker, text: becomes a 4/4 Dragon creature, until: end-of-turn}
  - counters: {to: walker, kind: loyalty, change: -3}
expect:
  status: settled
  objects: {walker: {zone: battlefield, power: 4, toughness: 4}}
  passes: []
