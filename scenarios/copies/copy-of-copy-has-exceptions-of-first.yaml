title: A copy of a copy has the exceptions of the first
note: >-
  The Glass Mimic is a flying artifact Ox, and so is what copies it, even after both the others are gone.
source: CR 707.3, 707.9a, 707.9b
tags: [copies]
cards:
  Glass Mimic:
    type: Creature — Shapeshifter
    cost: '{3}{U}'
    power: 0
    toughness: 0
    text: You may have Glass Mimic enter as a copy of any creature on the battlefield, except it's an artifact in addition to its other types and it has flying.
  Pond Mimic:
    type: Creature — Shapeshifter
    cost: '{3}{U}'
    power: 0
    toughness: 0
    text: You may have Pond Mimic enter as a copy of any creature on the battlefield.
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    hand: [{id: glass, card: Glass Mimic}, {id: mimic, card: Pond Mimic}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}]
actions:
  - {cast: {player: Ann, object: glass}}
  - {resolve: all}
  - {destroy: ox}
  - {cast: {player: Ann, object: mimic}}
  - {resolve: all}
  - {destroy: glass}
choices:
  - {ask: copy, about: glass, pick: ox}
  - {ask: copy, about: mimic, pick: glass}
expect:
  question: null
  refused: []
  unread: []
  objects: {mimic: {power: 4, type: Artifact Creature — Ox, keywords: [flying]}}
