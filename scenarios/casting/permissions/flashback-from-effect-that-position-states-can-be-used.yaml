title: Flashback from an effect that the position states can be used
note: The card has the keyword (702.34a).
source: CR 702.34a
tags: [casting, permissions]
effects:
  - {object: spark, text: 'has "flashback—pay its mana cost"', until: end-of-turn}
cards:
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    graveyard:
      - {id: spark, card: Reed Spark}
  - name: Bob
actions:
  - cast: {player: Ann, object: spark, with: [flashback], targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    spark: {zone: exile}
  unread: []
