title: A card that is given suspend is cast with haste
note: It has all that the keyword stands for (702.62a).
source: CR 702.62a
tags: [casting, permissions]
cards:
  Long Wait: {type: Sorcery, cost: "{U}", text: "Exile target creature with two time counters on it. If it doesn't have suspend, it gains suspend."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: delay, card: Long Wait}
    battlefield:
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: delay, targets: [ox]}
  - resolve: all
  - advance: {turn: 3, step: upkeep}
  - resolve: all
  - advance: {turn: 5, step: upkeep}
  - resolve: all
  - attack: {ox: Bob}
  - advance: main2
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  players:
    Bob: {life: 16}
  unread: []
