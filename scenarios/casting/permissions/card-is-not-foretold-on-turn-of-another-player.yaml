title: A card is not foretold on the turn of another player
note: It takes its owner's turn (116.2h).
source: CR 116.2h
tags: [casting, permissions, near-miss]
turn: {active: Bob, priority: Ann}
cards:
  Told Spark: {type: Instant, cost: "{3}{R}", text: "Told Spark deals 3 damage to any target.\nForetell {R}"}
players:
  - name: Ann
    hand:
      - {id: fore, card: Told Spark}
  - name: Bob
actions:
  - special: {player: Ann, object: fore, do: foretell}
expect:
  status: settled
  refused: [1]
  unread: []
