title: A moved planeswalker enters with its printed loyalty
note: It enters with that many counters (306.5b), under the stated player's control, so 704.5i does not apply.
source: CR 306.5b, 704.5i
tags: [host-actions]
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
    graveyard:
      - {id: walker, card: "Ysolde, Tide Reader"}
  - name: Bob
actions:
  - move: {object: walker, to: battlefield, player: Bob}
expect:
  status: settled
  objects: {walker: {zone: battlefield, controller: Bob, counters: {loyalty: 3}}}
  passes: []
