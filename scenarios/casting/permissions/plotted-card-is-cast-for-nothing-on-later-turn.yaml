title: A plotted card is cast for nothing on a later turn
note: It is cast in a main phase (702.170d).
source: CR 702.170d
tags: [casting, permissions]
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
  - advance: {turn: 3, step: main1}
  - cast: {player: Ann, object: plot, targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Bob: {life: 17}
  unread: []
