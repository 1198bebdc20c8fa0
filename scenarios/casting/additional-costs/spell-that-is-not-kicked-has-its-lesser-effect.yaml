title: A spell that is not kicked has its lesser effect
note: The kicker is optional (702.33a).
source: CR 702.33a
tags: [casting, additional-costs, near-miss]
options: {mana: tracked}
cards:
  Swelling Spark: {type: Instant, cost: "{R}", text: "Kicker {3}\nSwelling Spark deals 2 damage to any target. If this spell was kicked, it deals 4 damage instead."}
players:
  - name: Ann
    hand:
      - {id: kick, card: Swelling Spark}
    mana: {R: 4}
  - name: Bob
actions:
  - cast: {player: Ann, object: kick, targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {R: 3}}
    Bob: {life: 18}
  unread: []
