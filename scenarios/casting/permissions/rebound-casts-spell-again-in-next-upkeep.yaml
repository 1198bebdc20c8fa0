title: Rebound casts the spell again in the next upkeep
note: The second cast is not from the hand, so the card goes to the graveyard (702.88a).
source: CR 702.88a
tags: [casting, permissions]
cards:
  Twice Tonic: {type: Sorcery, cost: "{W}", text: "You gain 2 life.\nRebound"}
players:
  - name: Ann
    hand:
      - {id: reb, card: Twice Tonic}
  - name: Bob
actions:
  - cast: {player: Ann, object: reb}
  - resolve: all
  - advance: {turn: 3, step: upkeep}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  objects:
    reb: {zone: graveyard}
  players:
    Ann: {life: 24}
  unread: []
