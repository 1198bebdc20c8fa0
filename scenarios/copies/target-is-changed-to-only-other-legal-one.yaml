title: A target is changed to the only other legal one
note: >-
  The Rot must go to another creature if it can, and the Ox is the only one.
source: CR 115.7a
tags: [copies]
cards:
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
  Sudden Rot: {type: Instant, cost: '{1}{B}', text: Destroy target creature.}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Sudden Swerve: {type: Instant, cost: '{U}{R}', text: Change the target of target spell with a single target.}
players:
  - name: Ann
    battlefield: [{id: ox, card: Crag Ox}]
    hand: [{id: doom, card: Sudden Rot}]
  - name: Bob
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: swerve, card: Sudden Swerve}]
actions:
  - {cast: {player: Ann, object: doom, targets: [bear]}}
  - {pass: Ann}
  - {cast: {player: Bob, object: swerve, targets: [doom]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {ox: {zone: graveyard}, bear: {zone: battlefield}}
