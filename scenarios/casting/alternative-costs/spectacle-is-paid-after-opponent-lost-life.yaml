title: Spectacle is paid after an opponent lost life
note: Damage makes Bob lose life (702.137a).
source: CR 702.137a
tags: [casting, alternative-costs]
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
  - cast: {player: Ann, object: spark, targets: [Bob]}
  - resolve: all
  - cast: {player: Ann, object: spect, with: [spectacle]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23}
  unread: []
