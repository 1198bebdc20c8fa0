title: A kicked spell is itself the source of its greater damage
note: The lifelink of its target plays no part (702.33d, 120.7).
source: CR 702.33d, 120.7
tags: [casting, additional-costs]
cards:
  Rising Spark: {type: Instant, cost: "{R}", text: "Kicker {3}\nRising Spark deals 2 damage to target creature. If this spell was kicked, it deals 4 damage instead."}
  Blood Cat: {type: Creature — Cat, cost: "{2}{B}", power: 3, toughness: 5, text: Lifelink}
players:
  - name: Ann
    hand:
      - {id: kickb, card: Rising Spark}
  - name: Bob
    battlefield:
      - {id: leech, card: Blood Cat}
actions:
  - cast: {player: Ann, object: kickb, with: [kicker], targets: [leech]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    leech: {damage: 4}
  players:
    Bob: {life: 20}
  unread: []
