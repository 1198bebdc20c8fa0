title: A permission covers only the cards that it describes
note: An instant is no creature (601.3).
source: CR 601.3
tags: [casting, permissions, near-miss]
cards:
  Open Crypt: {type: Enchantment, cost: "{2}{B}", text: You may cast creature spells from your graveyard.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    battlefield:
      - {id: crypt, card: Open Crypt}
    graveyard:
      - {id: bear, card: Moss Bear}
      - {id: spark, card: Reed Spark}
  - name: Bob
actions:
  - cast: {player: Ann, object: spark, targets: [Bob]}
expect:
  status: settled
  refused: [1]
  unread: []
