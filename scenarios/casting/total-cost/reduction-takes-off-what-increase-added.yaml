title: A reduction takes off what an increase added
note: Increases come first (601.2f).
source: CR 601.2f
tags: [casting, total-cost]
options: {mana: tracked}
cards:
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
  Kind Mage: {type: Creature — Wizard, cost: "{U}", power: 1, toughness: 1, text: "Instant and sorcery spells you cast cost {1} less to cast."}
  Toll Keeper: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: "Noncreature spells cost {1} more to cast."}
players:
  - name: Ann
    hand:
      - {id: spark, card: Reed Spark}
    battlefield:
      - {id: cheap, card: Kind Mage}
    mana: {R: 2}
  - name: Bob
    battlefield:
      - {id: tax, card: Toll Keeper}
actions:
  - cast: {player: Ann, object: spark, targets: [Bob]}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {R: 1}}
  unread: []
