title: A disguised creature has ward
note: Face down it has ward {2} (702.168a), which Bob does not pay.
source: CR 702.168a
tags: [casting, face-down]
cards:
  Veiled Spy: {type: Creature — Rogue, cost: "{2}{U}", power: 3, toughness: 1, text: "Disguise {U}"}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: disg, card: Veiled Spy}
  - name: Bob
    hand:
      - {id: spark, card: Reed Spark}
actions:
  - cast: {player: Ann, object: disg, with: [disguise]}
  - resolve: all
  - pass: Ann
  - cast: {player: Bob, object: spark, targets: [disg]}
  - resolve: all
choices:
  - {ask: may, pick: false}
expect:
  status: settled
  refused: []
  objects:
    disg: {zone: battlefield, faceDown: true}
    spark: {zone: graveyard}
  unread: []
