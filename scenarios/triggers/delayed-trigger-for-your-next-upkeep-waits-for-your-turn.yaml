title: A delayed trigger for your next upkeep waits for your turn
note: It does not trigger in Bob's upkeep (603.7b).
source: CR 603.7b
tags: [triggers]
cards:
  Slow Remedy: {type: Instant, cost: "{W}", text: "At the beginning of your next upkeep, you gain 4 life."}
players:
  - name: Ann
    hand:
      - {id: promise, card: Slow Remedy}
  - name: Bob
actions:
  - cast: {player: Ann, object: promise}
  - resolve: top
  - advance: {turn: 3, step: upkeep}
expect:
  status: settled
  refused: []
  players: {Ann: {life: 20}}
  stack: [promise]
