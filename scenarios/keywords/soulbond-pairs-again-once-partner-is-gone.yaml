title: Soulbond pairs again once the partner is gone
note: >-
  The Mate pairs with the Bear, so the Mouse does not trigger it. After the Bear dies it pairs with the Ox that
  enters.
source: CR 702.95a, 702.95e
tags: [keywords]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Trail Mate:
    type: Creature — Wolf
    cost: '{2}{G}'
    power: 2
    toughness: 2
    text: "Soulbond\nAs long as Trail Mate is paired with another creature, each of those creatures gets +2/+2."
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: mate, card: Trail Mate}, {id: mouse, card: Reed Mouse}, {id: ox, card: Crag Ox}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: mate}}
  - {resolve: all}
  - {cast: {player: Ann, object: mouse}}
  - {resolve: all}
  - {destroy: bear}
  - {cast: {player: Ann, object: ox}}
  - {resolve: all}
choices:
  - {ask: may, about: mate, pick: true, repeat: true}
expect:
  question: null
  refused: []
  unread: []
  objects: {mate: {power: 4, pairedWith: ox}, ox: {power: 6, toughness: 6}, mouse: {power: 1, toughness: 1}}
