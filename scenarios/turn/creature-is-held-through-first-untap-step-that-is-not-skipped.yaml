title: A creature is held through the first untap step that is not skipped
note: >-
  Bob skips the untap step of turn 4, so his next untap step is that of turn 6, and the Bear stays tapped in it.
source: CR 614.10a, 502.3
tags: [turn]
cards:
  Frost Grip:
    type: Instant
    cost: '{1}{U}'
    text: Tap target creature. It doesn't untap during its controller's next untap step.
  Late Frost: {type: Sorcery, cost: '{U}', text: Target player skips their next untap step.}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: hold, card: Frost Grip}, {id: frost, card: Late Frost}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}, {id: ox, card: Crag Ox, tapped: true}]
actions:
  - {cast: {player: Ann, object: hold, targets: [bear]}}
  - {resolve: all}
  - {cast: {player: Ann, object: frost, targets: [Bob]}}
  - {resolve: all}
  - {advance: {turn: 6, step: main1}}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {tapped: true}, ox: {tapped: false}}
