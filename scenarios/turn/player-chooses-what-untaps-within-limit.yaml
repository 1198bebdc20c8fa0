title: A player chooses what untaps within a limit
note: >-
  Bob untaps the Ox and his land, and leaves the Bear.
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
    battlefield: [{id: orb, card: Rime Globe}]
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear, tapped: true}
      - {id: ox, card: Crag Ox, tapped: true}
      - {id: land, card: Forest, tapped: true}
actions:
  - {advance: {turn: 4, step: upkeep}}
choices:
  - {ask: choose, about: Bob, pick: [ox]}
expect:
  question: null
  refused: []
  unread: []
  objects: {ox: {tapped: false}, bear: {tapped: true}, land: {tapped: false}}
