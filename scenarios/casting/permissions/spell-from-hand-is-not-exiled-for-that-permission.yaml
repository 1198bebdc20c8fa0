title: A spell from the hand is not exiled for that permission
note: It was not cast that way (614.1a).
source: CR 614.1a
tags: [casting, permissions, near-miss]
cards:
  Grave Reader: {type: Creature — Wizard, cost: "{1}{U}{B}", power: 3, toughness: 4, text: "Once during each of your turns, you may cast an instant or sorcery spell from your graveyard. If a spell cast this way would be put into your graveyard, exile it instead."}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    battlefield:
      - {id: kess, card: Grave Reader}
    hand:
      - {id: spark, card: Reed Spark}
  - name: Bob
actions:
  - cast: {player: Ann, object: spark, targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    spark: {zone: graveyard}
  unread: []
