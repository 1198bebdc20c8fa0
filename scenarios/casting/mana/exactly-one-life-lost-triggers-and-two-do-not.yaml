title: Exactly one life lost triggers, and two do not
note: The amount is part of the trigger event (603.2).
source: CR 603.2
tags: [casting, mana]
options: {mana: tracked}
cards:
  Petty Tyrant: {type: Creature — Demon, cost: "{2}{B}", power: 4, toughness: 3, text: "Whenever one or more opponents each lose exactly 1 life, you gain 5 life."}
  Oiled Spark: {type: Instant, cost: "{R/P}", text: Oiled Spark deals 1 damage to any target.}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    battlefield:
      - {id: king, card: Petty Tyrant}
    hand:
      - {id: phy, card: Oiled Spark}
      - {id: spark, card: Reed Spark}
    mana: {R: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: phy, targets: [Bob]}
  - resolve: all
  - cast: {player: Ann, object: spark, targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 25}
  unread: []
