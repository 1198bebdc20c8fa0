title: A counter doubler doubles starting loyalty but not a loyalty cost
note: Entering with counters is an effect (306.5b, 614.16); paying a cost is not (606.4).
source: CR 306.5b, 614.16, 606.4
tags: [replacement, amounts]
cards:
  Year of Plenty:
    type: Enchantment
    cost: "{4}{G}"
    text: >-
      If an effect would put one or more counters on a permanent you control, it puts twice that many of those
      counters on that permanent instead.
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
      - {id: double, card: Year of Plenty}
    hand:
      - {id: walker, card: "Ysolde, Tide Reader"}
  - name: Bob
actions:
  - cast: {player: Ann, object: walker}
  - resolve: top
  - activate: {player: Ann, object: walker, ability: 1}
expect:
  status: settled
  refused: []
  objects: {walker: {counters: {loyalty: 7}}}
