title: One loyalty ability for each planeswalker each turn
note: The cost is paid at once (606.4), and a second ability of the same permanent is refused (606.3).
source: CR 606.4, 606.3
tags: [priority]
cards:
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
  "Ysolde, Storm Caller":
    type: Legendary Planeswalker — Ysolde
    cost: "{3}{U}{U}"
    loyalty: 4
    text: "+1: Draw a card."
players:
  - name: Ann
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
      - {id: walker2, card: "Ysolde, Storm Caller"}
  - name: Bob
actions:
  - activate: {player: Ann, object: walker, ability: 1}
  - resolve: top
  - activate: {player: Ann, object: walker, ability: 2}
  - activate: {player: Ann, object: walker2, ability: 1}
expect:
  status: settled
  refused: [3]
  players: {Ann: {life: 22}}
  objects: {walker: {counters: {loyalty: 4}}, walker2: {counters: {loyalty: 5}}}
  stack: [walker2]
