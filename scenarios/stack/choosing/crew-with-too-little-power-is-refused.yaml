title: Crewing with too little power is refused
note: >-
  The tapped Crab cannot be tapped again, and one Crab alone has power 1 (118.3).
source: CR 702.122a, 118.3
tags: [stack, choosing, near-miss]
cards:
  Reed Skiff: {type: Artifact — Vehicle, power: 5, toughness: 2, text: Crew 2}
  Shore Crab: {type: Creature — Crab, power: 1, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: skiff, card: Reed Skiff}
      - {id: crab, card: Shore Crab}
      - {card: Shore Crab, tapped: true}
  - name: Bob
actions:
  - activate: {player: Ann, object: skiff}
expect:
  refused: [1]
  objects: {crab: {tapped: false}}
