title: A cloaked card has ward
note: It is a 2/2 with ward {2} (701.58a), which Bob does not pay.
source: CR 701.58a
tags: [casting, face-down]
cards:
  Hood the Unseen: {type: Sorcery, cost: "{1}{U}", text: Cloak the top card of your library.}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: cloak, card: Hood the Unseen}
    library:
      - {id: ox, card: Hill Ox}
      - {id: bear, card: Moss Bear}
  - name: Bob
    hand:
      - {id: spark, card: Reed Spark}
actions:
  - cast: {player: Ann, object: cloak}
  - resolve: all
  - pass: Ann
  - cast: {player: Bob, object: spark, targets: [ox]}
  - resolve: all
choices:
  - {ask: may, pick: false}
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: battlefield, faceDown: true}
  unread: []
