title: A skipped draw step and untap step are skipped once
note: >-
  In turn 4 Bob neither untaps nor draws. The tapped Bear can't attack then. In turn 6 he does both.
source: CR 500.11, 614.10a
tags: [turn]
cards:
  Dull Morning: {type: Sorcery, cost: '{U}', text: Target player skips their next draw step.}
  Late Frost: {type: Sorcery, cost: '{U}', text: Target player skips their next untap step.}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: fog, card: Dull Morning}, {id: frost, card: Late Frost}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear, tapped: true}]
actions:
  - {cast: {player: Ann, object: fog, targets: [Bob]}}
  - {resolve: all}
  - {cast: {player: Ann, object: frost, targets: [Bob]}}
  - {resolve: all}
  - {advance: {turn: 4, step: main1}}
  - {attack: {bear: Ann}}
  - {advance: {turn: 6, step: main1}}
expect:
  question: null
  refused: [6]
  unread: []
  players: {Bob: {hand: 1}}
  objects: {bear: {tapped: false}}
  rules: ['500.11']
