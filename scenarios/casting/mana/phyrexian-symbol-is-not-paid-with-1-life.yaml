title: A Phyrexian symbol is not paid with 1 life
note: She cannot pay more life than she has (119.4).
source: CR 119.4
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Oiled Spark: {type: Instant, cost: "{R/P}", text: Oiled Spark deals 1 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: phy, card: Oiled Spark}
    life: 1
  - name: Bob
actions:
  - cast: {player: Ann, object: phy, targets: [Bob]}
expect:
  status: settled
  refused: [1]
  unread: []
