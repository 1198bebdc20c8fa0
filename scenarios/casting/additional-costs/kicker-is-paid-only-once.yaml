title: A kicker is paid only once
note: Only multikicker repeats (702.33c).
source: CR 702.33c
tags: [casting, additional-costs, near-miss]
cards:
  Swelling Spark: {type: Instant, cost: "{R}", text: "Kicker {3}\nSwelling Spark deals 2 damage to any target. If this spell was kicked, it deals 4 damage instead."}
players:
  - name: Ann
    hand:
      - {id: kick, card: Swelling Spark}
  - name: Bob
actions:
  - cast: {player: Ann, object: kick, with: [kicker, kicker], targets: [Bob]}
expect:
  status: settled
  refused: [1]
  unread: []
