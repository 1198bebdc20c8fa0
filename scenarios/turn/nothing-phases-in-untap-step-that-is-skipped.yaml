title: Nothing phases in an untap step that is skipped
note: >-
  The phasing event does not occur in turn 4.
source: CR 702.26m
tags: [turn]
cards:
  Late Frost: {type: Sorcery, cost: '{U}', text: Target player skips their next untap step.}
  Mist Walker: {type: Creature — Spirit, cost: '{1}{U}', power: 2, toughness: 2, text: Phasing}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: frost, card: Late Frost}]
  - name: Bob
    battlefield: [{id: phaser, card: Mist Walker}]
actions:
  - {cast: {player: Ann, object: frost, targets: [Bob]}}
  - {resolve: all}
  - {advance: {turn: 4, step: main1}}
expect:
  question: null
  refused: []
  unread: []
  objects: {phaser: {phasedOut: false}}
