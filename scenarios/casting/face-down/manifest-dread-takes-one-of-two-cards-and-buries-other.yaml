title: Manifest dread takes one of two cards and buries the other
note: The card that is not manifested goes to the graveyard (701.62a).
source: CR 701.62a
tags: [casting, face-down]
cards:
  Dread the Unseen: {type: Sorcery, cost: "{1}{B}", text: Manifest dread.}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: dread, card: Dread the Unseen}
    library:
      - {id: ox, card: Hill Ox}
      - {id: bear, card: Moss Bear}
      - {id: imp, card: Cinder Imp}
  - name: Bob
actions:
  - cast: {player: Ann, object: dread}
  - resolve: all
choices:
  - {ask: choose, pick: [bear]}
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield, faceDown: true}
    ox: {zone: graveyard}
    imp: {zone: library}
  unread: []
