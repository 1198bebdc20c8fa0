title: The state is checked after activating
note: Paying the cost leaves no loyalty, and 704.5i applies with the ability still on the stack (117.5).
source: CR 704.5i, 117.5
tags: [shortcut]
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
  - activate: {player: Ann, object: walker, ability: 2}
expect:
  status: settled
  refused: []
  objects: {walker: {zone: graveyard}}
  stack: [walker]
  passes: [["704.5i"]]
