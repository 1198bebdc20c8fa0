title: A manifested card has no ward
note: Manifesting gives no ability (701.40a).
source: CR 701.40a
tags: [casting, face-down, near-miss]
cards:
  Shape the Unseen: {type: Sorcery, cost: "{1}{G}", text: Manifest the top card of your library.}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: mani, card: Shape the Unseen}
    library:
      - {id: ox, card: Hill Ox}
      - {id: bear, card: Moss Bear}
  - name: Bob
    hand:
      - {id: spark, card: Reed Spark}
actions:
  - cast: {player: Ann, object: mani}
  - resolve: all
  - pass: Ann
  - cast: {player: Bob, object: spark, targets: [ox]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: graveyard}
  unread: []
