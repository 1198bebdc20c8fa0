title: A loyalty ability needs sorcery timing
note: It is refused in the end step and allowed in Ann's next main phase (606.3).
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
turn: {step: end}
actions:
  - activate: {player: Ann, object: walker, ability: 1}
  - advance: {turn: 3, step: main1}
  - activate: {player: Ann, object: walker, ability: 1}
expect:
  status: settled
  refused: [1]
  objects: {walker: {counters: {loyalty: 4}}}
