title: A kicked spell has its greater effect
note: The kicker is added to the cost (702.33a, 702.33d).
source: CR 702.33a, 702.33d
tags: [casting, additional-costs]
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
  - cast: {player: Ann, object: kick, with: [kicker], targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {}}
    Bob: {life: 16}
  unread: []
