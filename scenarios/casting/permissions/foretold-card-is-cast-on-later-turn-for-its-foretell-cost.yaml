title: A foretold card is cast on a later turn for its foretell cost
note: It waits face down in exile (702.143a).
source: CR 702.143a
tags: [casting, permissions]
cards:
  Told Spark: {type: Instant, cost: "{3}{R}", text: "Told Spark deals 3 damage to any target.\nForetell {R}"}
players:
  - name: Ann
    hand:
      - {id: fore, card: Told Spark}
  - name: Bob
actions:
  - special: {player: Ann, object: fore, do: foretell}
  - advance: {turn: 2, step: upkeep}
  - pass: Bob
  - cast: {player: Ann, object: fore, with: [foretell], targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    fore: {zone: graveyard}
  players:
    Bob: {life: 17}
  unread: []
