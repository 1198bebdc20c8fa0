title: The next spell has cascade as it is cast
note: It gets the ability in time to trigger (601.2a, 702.85a).
source: CR 601.2a, 702.85a
tags: [casting, permissions]
cards:
  Sure Trick: {type: Artifact, cost: "{1}", text: "{T}: The next spell you cast this turn has cascade."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: nextk, card: Sure Trick}
    hand:
      - {id: ox, card: Hill Ox}
    library:
      - {id: bear, card: Moss Bear}
      - {id: imp, card: Cinder Imp}
  - name: Bob
actions:
  - activate: {player: Ann, object: nextk}
  - resolve: all
  - cast: {player: Ann, object: ox}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
    imp: {zone: library}
  unread: []
