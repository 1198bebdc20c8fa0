title: Entwine takes all modes for its cost
note: Both are followed (702.42a).
source: CR 702.42a
tags: [casting, modes]
options: {mana: tracked}
cards:
  Twined Rite: {type: Sorcery, cost: "{W}", text: "Choose one —\n• You gain 3 life.\n• Each opponent loses 2 life.\nEntwine {2}"}
players:
  - name: Ann
    hand:
      - {id: entw, card: Twined Rite}
    mana: {W: 3}
  - name: Bob
actions:
  - cast: {player: Ann, object: entw, with: [entwine], modes: [1, 2]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23, mana: {}}
    Bob: {life: 18}
  unread: []
