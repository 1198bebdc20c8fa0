title: A spell with one target costs no more
note: None is beyond the first (601.2f).
source: CR 601.2f
tags: [casting, total-cost, near-miss]
options: {mana: tracked}
cards:
  Wide Blessing: {type: Instant, cost: "{W}", text: "This spell costs {1}{W} more to cast for each target beyond the first.\nAny number of target creatures each get +1/+1 until end of turn."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: strive, card: Wide Blessing}
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
    mana: {W: 4}
  - name: Bob
actions:
  - cast: {player: Ann, object: strive, targets: [bear]}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {W: 3}}
  unread: []
