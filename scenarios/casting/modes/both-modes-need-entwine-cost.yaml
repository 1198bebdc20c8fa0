title: Both modes need the entwine cost
note: Without it one is chosen (702.42a).
source: CR 702.42a
tags: [casting, modes, near-miss]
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
  - cast: {player: Ann, object: entw, modes: [1, 2]}
expect:
  status: settled
  refused: [1]
  unread: []
