title: A permission does not change the timing
note: A creature still needs a main phase (117.1a).
source: CR 117.1a
tags: [casting, permissions, near-miss]
turn: {step: upkeep}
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
  - cast: {player: Ann, object: bear}
expect:
  status: settled
  refused: [1]
  unread: []
