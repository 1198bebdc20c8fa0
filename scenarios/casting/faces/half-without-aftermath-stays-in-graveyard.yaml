title: The half without aftermath stays in the graveyard
note: Only the half with the keyword may be cast there (702.127a).
source: CR 702.127a
tags: [casting, faces, near-miss]
cards:
  Sow // Gather: {name: Sow, type: Sorcery, cost: "{G}", text: You gain 1 life., back: {name: Gather, type: Sorcery, cost: "{2}{B}", text: "Aftermath\nEach opponent loses 3 life."}}
players:
  - name: Ann
    graveyard:
      - {id: after, card: Sow // Gather}
  - name: Bob
actions:
  - cast: {player: Ann, object: after, face: Sow}
expect:
  status: settled
  refused: [1]
  objects:
    after: {zone: graveyard}
  unread: []
