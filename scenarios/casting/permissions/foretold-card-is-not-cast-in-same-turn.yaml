title: A foretold card is not cast in the same turn
note: That turn must have ended (702.143a).
source: CR 702.143a
tags: [casting, permissions, near-miss]
cards:
  Told Spark: {type: Instant, cost: "{3}{R}", text: "Told Spark deals 3 damage to any target.\nForetell {R}"}
players:
  - name: Ann
    hand:
      - {id: fore, card: Told Spark}
  - name: Bob
actions:
  - special: {player: Ann, object: fore, do: foretell}
  - cast: {player: Ann, object: fore, with: [foretell], targets: [Bob]}
expect:
  status: settled
  refused: [2]
  objects:
    fore: {zone: exile, faceDown: true}
  unread: []
