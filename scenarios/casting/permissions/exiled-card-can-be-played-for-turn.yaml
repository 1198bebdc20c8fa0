title: An exiled card can be played for the turn
note: The effect allows it (601.3).
source: CR 601.3
tags: [casting, permissions]
cards:
  Rash Study: {type: Sorcery, cost: "{R}", text: "Exile the top card of your library. Until end of turn, you may play that card."}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: dig, card: Rash Study}
    library:
      - {id: spark, card: Reed Spark}
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: dig}
  - resolve: all
  - cast: {player: Ann, object: spark, targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Bob: {life: 18}
  unread: []
