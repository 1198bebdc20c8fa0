title: Dredge replaces a draw only with enough cards to mill
note: >-
  Ann mills three and returns the Imp. Bob has two cards in his library, and draws one.
source: CR 702.52a, 702.52b
tags: [keywords]
cards:
  Mire Imp: {type: Creature — Imp, cost: '{2}{B}', power: 1, toughness: 2, text: Dredge 3}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Fen Hawk: {type: Creature — Bird, cost: '{1}{U}', power: 2, toughness: 1, text: Flying}
players:
  - name: Ann
    graveyard: [{id: imp, card: Mire Imp}]
    library:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Crag Ox}
      - {id: mouse, card: Reed Mouse}
      - {id: hawk, card: Fen Hawk}
  - name: Bob
    graveyard: [{id: imp2, card: Mire Imp}]
    library: [{id: bear2, card: Moss Bear}, {id: ox2, card: Crag Ox}]
actions:
  - {draw: {player: Ann, count: 1}}
  - {draw: {player: Bob, count: 1}}
choices:
  - {ask: may, about: imp, pick: true}
expect:
  question: null
  refused: []
  unread: []
  objects:
    imp: {zone: hand}
    mouse: {zone: graveyard}
    hawk: {zone: library}
    imp2: {zone: graveyard}
    bear2: {zone: hand}
