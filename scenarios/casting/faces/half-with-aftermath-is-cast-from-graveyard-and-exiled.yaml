title: A half with aftermath is cast from the graveyard and exiled
note: Aftermath allows that cast, and exiles the card afterwards (702.127a).
source: CR 702.127a
tags: [casting, faces]
cards:
  Sow // Gather: {name: Sow, type: Sorcery, cost: "{G}", text: You gain 1 life., back: {name: Gather, type: Sorcery, cost: "{2}{B}", text: "Aftermath\nEach opponent loses 3 life."}}
players:
  - name: Ann
    graveyard:
      - {id: after, card: Sow // Gather}
  - name: Bob
actions:
  - cast: {player: Ann, object: after, face: Gather}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    after: {zone: exile}
  players:
    Bob: {life: 17}
  unread: []
