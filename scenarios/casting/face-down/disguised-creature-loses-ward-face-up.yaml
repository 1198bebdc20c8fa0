title: A disguised creature loses ward face up
note: Only the face-down permanent has it (702.168d).
source: CR 702.168d
tags: [casting, face-down, near-miss]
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
  - turnFaceUp: {player: Ann, object: disg}
  - pass: Ann
  - cast: {player: Bob, object: spark, targets: [disg]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    disg: {zone: graveyard}
  unread: []
