title: An increase is added to the mana cost
note: The spell costs {1}{R} (601.2f).
source: CR 601.2f
tags: [casting, total-cost]
options: {mana: tracked}
cards:
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
  Toll Keeper: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: "Noncreature spells cost {1} more to cast."}
players:
  - name: Ann
    hand:
      - {id: spark, card: Reed Spark}
    mana: {R: 2}
  - name: Bob
    battlefield:
      - {id: tax, card: Toll Keeper}
actions:
  - cast: {player: Ann, object: spark, targets: [Bob]}
expect:
  status: settled
  refused: []
  objects:
    spark: {zone: stack}
  players:
    Ann: {mana: {}}
  unread: []
