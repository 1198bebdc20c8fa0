title: Champion exiles a creature until it leaves
note: >-
  Ann's Bear returns as a new object, without its counter. Bob has no other Bear, and sacrifices his Mother.
source: CR 702.72a
tags: [keywords]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Great Den Mother: {type: Creature — Bear, cost: '{2}{G}', power: 5, toughness: 5, text: Champion a Bear}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear, counters: {+1/+1: 1}}]
    hand: [{id: champ, card: Great Den Mother}]
  - name: Bob
    battlefield: [{id: ox, card: Crag Ox}]
    hand: [{id: champ2, card: Great Den Mother}]
actions:
  - {cast: {player: Ann, object: champ}}
  - {resolve: all}
  - {destroy: champ}
  - {resolve: all}
  - {move: {object: champ2, to: battlefield}}
  - {resolve: all}
choices:
  - {ask: may, about: champ, pick: true}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {zone: battlefield, power: 2}, champ: {zone: graveyard}, champ2: {zone: graveyard}}
