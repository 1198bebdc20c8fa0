title: A planeswalker lets a legendary sorcery be cast
note: It is one of the two kinds that 205.4e accepts.
source: CR 205.4e
tags: [stack, costs]
cards:
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
  Orrin's Last Stand: {type: Legendary Sorcery, cost: "{2}{W}", text: You gain 5 life.}
players:
  - name: Ann
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
    hand:
      - {id: epic, card: Orrin's Last Stand}
  - name: Bob
actions:
  - cast: {player: Ann, object: epic}
expect:
  status: settled
  refused: []
  stack: [epic]
