title: Phasing out and in both trigger abilities
note: >-
  The game looks back for the first, since the Imp then does not exist.
source: CR 603.10b, 702.26a
tags: [keywords]
cards:
  Flicker Imp:
    type: Creature — Imp
    cost: '{1}{U}'
    power: 1
    toughness: 1
    text: "Phasing\nWhenever Flicker Imp phases out, you lose 1 life.\nWhenever Flicker Imp phases in, you gain 5 life."
players:
  - name: Ann
    battlefield: [{id: imp, card: Flicker Imp}]
  - name: Bob
actions:
  - {advance: {turn: 3, step: main1}}
  - {advance: {turn: 5, step: main1}}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 24}}
