title: A target stays when there is no other legal one
note: >-
  The Bear is the only creature.
source: CR 115.7a
tags: [copies]
cards:
  Sudden Rot: {type: Instant, cost: '{1}{B}', text: Destroy target creature.}
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Sudden Swerve: {type: Instant, cost: '{U}{R}', text: Change the target of target spell with a single target.}
players:
  - name: Ann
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
  objects: {bear: {zone: graveyard}}
