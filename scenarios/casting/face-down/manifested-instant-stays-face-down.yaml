title: A manifested instant stays face down
note: It is no creature card (701.40b).
source: CR 701.40b
tags: [casting, face-down, near-miss]
cards:
  Shape the Unseen: {type: Sorcery, cost: "{1}{G}", text: Manifest the top card of your library.}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: mani, card: Shape the Unseen}
    library:
      - {id: spark, card: Reed Spark}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: mani}
  - resolve: all
  - turnFaceUp: {player: Ann, object: spark}
expect:
  status: settled
  refused: [3]
  objects:
    spark: {zone: battlefield, faceDown: true, power: 2, toughness: 2}
  unread: []
