title: Amplify counts revealed cards that share a type
note: >-
  Ann reveals two Bears, which stay in her hand.
source: CR 702.38a
tags: [keywords]
cards:
  Den Elder: {type: Creature — Bear, cost: '{3}{G}', power: 2, toughness: 2, text: Amplify 2}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: elder, card: Den Elder}
      - {id: bear, card: Moss Bear}
      - {id: bear2, card: Moss Bear}
      - {id: ox, card: Crag Ox}
  - name: Bob
actions:
  - {cast: {player: Ann, object: elder}}
  - {resolve: all}
choices:
  - {ask: choose, about: Ann, pick: [bear, bear2]}
expect:
  question: null
  refused: []
  unread: []
  objects: {elder: {power: 6, toughness: 6}}
  players: {Ann: {hand: 3}}
