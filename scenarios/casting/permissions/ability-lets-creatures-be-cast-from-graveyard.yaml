title: An ability lets creatures be cast from the graveyard
note: It gives the permission that 601.3 asks for.
source: CR 601.3
tags: [casting, permissions]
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
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
  unread: []
