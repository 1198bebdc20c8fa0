title: A card is not plotted in the upkeep
note: Plotting needs sorcery timing (116.2k).
source: CR 116.2k
tags: [casting, permissions, near-miss]
options: {mana: tracked}
turn: {step: upkeep}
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
expect:
  status: settled
  refused: [1]
  unread: []
