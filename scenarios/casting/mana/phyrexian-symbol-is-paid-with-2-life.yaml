title: A Phyrexian symbol is paid with 2 life
note: Ann has no red mana (107.4f).
source: CR 107.4f
tags: [casting, mana]
options: {mana: tracked}
cards:
  Oiled Spark: {type: Instant, cost: "{R/P}", text: Oiled Spark deals 1 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: phy, card: Oiled Spark}
  - name: Bob
actions:
  - cast: {player: Ann, object: phy, targets: [Bob]}
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 18}
  unread: []
