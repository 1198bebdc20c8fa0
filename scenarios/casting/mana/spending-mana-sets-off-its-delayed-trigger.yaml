title: Spending mana sets off its delayed trigger
note: It copies the spell (106.6, 603.7a).
source: CR 106.6, 603.7a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Twin Lens: {type: Artifact, cost: "{5}", text: "{T}: Add {R}. When that mana is spent to cast a red instant or sorcery spell, copy that spell and you may choose new targets for the copy."}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    battlefield:
      - {id: goggles, card: Twin Lens}
    hand:
      - {id: spark, card: Reed Spark}
  - name: Bob
actions:
  - activate: {player: Ann, object: goggles}
  - cast: {player: Ann, object: spark, targets: [Bob]}
  - resolve: all
choices:
  - {ask: targets, pick: [Bob]}
expect:
  status: settled
  refused: []
  players:
    Bob: {life: 16}
  unread: []
