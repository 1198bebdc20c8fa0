title: A countered spell does not rebound
note: It is exiled only as it resolves (702.88a).
source: CR 702.88a
tags: [casting, permissions, near-miss]
cards:
  Twice Tonic: {type: Sorcery, cost: "{W}", text: "You gain 2 life.\nRebound"}
  Flat Denial: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    hand:
      - {id: reb, card: Twice Tonic}
  - name: Bob
    hand:
      - {id: deny, card: Flat Denial}
actions:
  - cast: {player: Ann, object: reb}
  - pass: Ann
  - cast: {player: Bob, object: deny, targets: [reb]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    reb: {zone: graveyard}
  unread: []
