title: A limit that starts as its source untaps comes too late
note: >-
  What untaps is decided first, and then all of it untaps at once.
source: CR 502.3
tags: [turn]
cards:
  Rime Globe:
    type: Artifact
    cost: '{2}'
    text: As long as Rime Globe is untapped, players can't untap more than one creature during their untap steps.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
turn: {number: 3}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: orb, card: Rime Globe, tapped: true}
      - {id: bear, card: Moss Bear, tapped: true}
      - {id: ox, card: Crag Ox, tapped: true}
actions:
  - {advance: {turn: 4, step: upkeep}}
expect:
  question: null
  refused: []
  unread: []
  objects: {ox: {tapped: false}, bear: {tapped: false}}
