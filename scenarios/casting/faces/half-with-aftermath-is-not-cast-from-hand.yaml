title: A half with aftermath is not cast from the hand
note: It can be cast only from a graveyard (702.127a).
source: CR 702.127a
tags: [casting, faces, near-miss]
cards:
  Sow // Gather: {name: Sow, type: Sorcery, cost: "{G}", text: You gain 1 life., back: {name: Gather, type: Sorcery, cost: "{2}{B}", text: "Aftermath\nEach opponent loses 3 life."}}
players:
  - name: Ann
    hand:
      - {id: after, card: Sow // Gather}
  - name: Bob
actions:
  - cast: {player: Ann, object: after, face: Gather}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    after: {zone: hand}
  unread: []
