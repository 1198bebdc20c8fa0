title: A plotted card is not cast in the same turn
note: It must be a later turn (702.170d).
source: CR 702.170d
tags: [casting, permissions, near-miss]
options: {mana: tracked}
cards:
  Planned Spark: {type: Instant, cost: "{3}{R}", text: "Planned Spark deals 3 damage to any target.\nPlot {1}{R}"}
players:
  - name: Ann
    hand:
      - {id: plot, card: Planned Spark}
    mana: {R: 2}
  - name: Bob
actions:
  - special: {player: Ann, object: plot, do: plot}
  - cast: {player: Ann, object: plot, targets: [Bob]}
expect:
  status: settled
  refused: [2]
  objects:
    plot: {zone: exile}
  unread: []
