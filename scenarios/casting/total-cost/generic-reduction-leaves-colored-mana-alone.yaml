title: A generic reduction leaves colored mana alone
note: The spell still costs {R} (118.7a).
source: CR 118.7a
tags: [casting, total-cost, near-miss]
options: {mana: tracked}
cards:
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
  Kind Mage: {type: Creature — Wizard, cost: "{U}", power: 1, toughness: 1, text: "Instant and sorcery spells you cast cost {1} less to cast."}
players:
  - name: Ann
    hand:
      - {id: spark, card: Reed Spark}
    battlefield:
      - {id: cheap, card: Kind Mage}
    mana: {R: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: spark, targets: [Bob]}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {R: 1}}
  unread: []
