title: Devour gives counters for each creature sacrificed
note: >-
  Two creatures give four counters.
source: CR 702.82a
tags: [keywords]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Marsh Glutton: {type: Creature — Beast, cost: '{3}{G}', power: 1, toughness: 1, text: Devour 2}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: mouse, card: Reed Mouse}, {id: ox, card: Crag Ox}]
    hand: [{id: glutton, card: Marsh Glutton}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: glutton}}
  - {resolve: all}
choices:
  - {ask: choose, about: Ann, pick: [bear, mouse]}
expect:
  question: null
  refused: []
  unread: []
  objects:
    glutton: {power: 5, toughness: 5}
    bear: {zone: graveyard}
    mouse: {zone: graveyard}
    ox: {zone: battlefield}
