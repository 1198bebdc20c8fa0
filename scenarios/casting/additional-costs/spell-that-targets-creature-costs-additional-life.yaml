title: A spell that targets a creature costs additional life
note: It is part of the total cost (601.2f).
source: CR 601.2f
tags: [casting, additional-costs]
cards:
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
  Proud Drake: {type: Creature — Dragon, cost: "{3}{R}{R}", power: 5, toughness: 4, text: Spells your opponents cast that target this creature cost an additional 3 life to cast.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: spark, card: Reed Spark}
  - name: Bob
    battlefield:
      - {id: terror, card: Proud Drake}
      - {id: bear, card: Moss Bear}
actions:
  - cast: {player: Ann, object: spark, targets: [terror]}
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 17}
  unread: []
