title: A loyalty ability can be used again on a later turn
note: The limit of 606.3 is for one turn.
source: CR 606.3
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
      - {id: walker, card: "Ysolde, Tide Reader"}
  - name: Bob
actions:
  - activate: {player: Ann, object: walker, ability: 1}
  - advance: {turn: 3, step: main1}
  - activate: {player: Ann, object: walker, ability: 1}
expect:
  status: settled
  refused: []
  objects: {walker: {counters: {loyalty: 5}}}
