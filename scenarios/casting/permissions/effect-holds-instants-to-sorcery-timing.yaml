title: An effect holds instants to sorcery timing
note: It forbids the cast in the upkeep (601.3).
source: CR 601.3
tags: [casting, permissions]
turn: {step: upkeep}
cards:
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
  Slow Clock: {type: Artifact, cost: "{3}", text: Each opponent can cast spells only any time they could cast a sorcery.}
players:
  - name: Ann
    hand:
      - {id: spark, card: Reed Spark}
  - name: Bob
    battlefield:
      - {id: slow, card: Slow Clock}
actions:
  - cast: {player: Ann, object: spark, targets: [Bob]}
  - advance: main1
  - cast: {player: Ann, object: spark, targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  players:
    Bob: {life: 18}
  unread: []
