title: Crewing taps the creatures that its player chooses
note: >-
  Two of the three Crabs have the power that crew 2 asks for (702.122a).
source: CR 702.122a
tags: [stack, choosing]
cards:
  Reed Skiff: {type: Artifact — Vehicle, power: 5, toughness: 2, text: Crew 2}
  Shore Crab: {type: Creature — Crab, power: 1, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: skiff, card: Reed Skiff}
      - {id: crab, card: Shore Crab, count: 3}
  - name: Bob
actions:
  - activate: {player: Ann, object: skiff}
  - resolve: all
choices:
  - {ask: choose, about: Ann, pick: [crab-1, crab-3]}
expect:
  refused: []
  objects: {skiff: {power: 5}, crab-1: {tapped: true}, crab-2: {tapped: false}, crab-3: {tapped: true}}
