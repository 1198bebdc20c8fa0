title: A card that is not cast with cascade goes to the bottom
note: Casting it is optional (702.85a).
source: CR 702.85a
tags: [casting, permissions, near-miss]
cards:
  Tumbling Elk: {type: Creature — Elk, cost: "{2}{G}", power: 3, toughness: 2, text: Cascade}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: casc, card: Tumbling Elk}
    library:
      - {id: forest, card: Forest}
      - {id: ox, card: Hill Ox}
      - {id: bear, card: Moss Bear}
      - {id: imp, card: Cinder Imp}
  - name: Bob
actions:
  - cast: {player: Ann, object: casc}
  - resolve: all
choices:
  - {ask: may, pick: false}
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: library}
  players:
    Ann: {exile: 0}
  unread: []
