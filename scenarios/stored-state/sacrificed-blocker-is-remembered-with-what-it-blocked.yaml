title: A sacrificed blocker is remembered with what it blocked
note: Its ability checks its target against what it last was (608.2b, 608.2h).
source: CR 608.2b, 608.2h
tags: [stored-state]
cards:
  Ember Fence: {type: Creature — Wall, power: 0, toughness: 3, text: "Sacrifice this creature: It deals 2 damage to target creature it's blocking."}
  Dale Elk: {type: Creature — Elk, power: 2, toughness: 2}
turn: {active: Bob, step: declare-blockers}
players:
  - {name: Ann, graveyard: [{id: fence, card: Ember Fence}]}
  - {name: Bob, battlefield: [{id: elk, card: Dale Elk, tapped: true, attacking: Ann, blocked: true}]}
stack:
  - source: fence
    kind: activated
    controller: Ann
    text: "Sacrifice this creature: It deals 2 damage to target creature it's blocking."
    targets: [elk]
    lastKnown:
      - {object: {id: fence, name: Ember Fence, type: Creature — Wall, blockingNothing: true}, controller: Ann, foes: [elk]}
actions:
  - resolve: all
expect:
  objects: {elk: {zone: graveyard}}
