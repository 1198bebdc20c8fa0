title: Some permanents untap in another player's turn and some may stay tapped
note: >-
  The Seed untaps Ann's creatures in Bob's untap step, but not her land. Bob leaves the Clamp tapped.
source: CR 502.3
tags: [turn]
cards:
  Restless Seed:
    type: Creature — Plant
    cost: '{2}{G}'
    power: 1
    toughness: 1
    text: Untap all creatures you control during each other player's untap step.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Patient Clamp:
    type: Artifact
    cost: '{1}'
    text: You may choose not to untap Patient Clamp during your untap step.
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
turn: {number: 3}
players:
  - name: Ann
    battlefield:
      - {id: seed, card: Restless Seed}
      - {id: bear, card: Moss Bear, tapped: true}
      - {id: land, card: Forest, tapped: true}
  - name: Bob
    battlefield: [{id: clamp, card: Patient Clamp, tapped: true}, {id: ox, card: Crag Ox, tapped: true}]
actions:
  - {advance: {turn: 4, step: upkeep}}
choices:
  - {ask: may, about: clamp, pick: true}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {tapped: false}, land: {tapped: true}, clamp: {tapped: true}, ox: {tapped: false}}
