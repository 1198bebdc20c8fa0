title: Spectacle is not paid for the loss of life of its caster
note: It must be an opponent (702.137a).
source: CR 702.137a
tags: [casting, alternative-costs, near-miss]
cards:
  Grand Show: {type: Sorcery, cost: "{3}{R}", text: "Spectacle {R}\nYou gain 3 life."}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: spect, card: Grand Show}
      - {id: spark, card: Reed Spark}
  - name: Bob
actions:
  - cast: {player: Ann, object: spark, targets: [Ann]}
  - resolve: all
  - cast: {player: Ann, object: spect, with: [spectacle]}
expect:
  status: settled
  refused: [3]
  unread: []
