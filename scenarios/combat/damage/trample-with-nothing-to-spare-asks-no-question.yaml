title: Trample with nothing to spare asks no question
note: All five damage is needed for the blocker (702.19b).
source: CR 702.19b
tags: [combat, damage, near-miss]
cards:
  Barge Rhino: {type: Creature — Rhino, cost: "{3}{G}{G}", power: 5, toughness: 5, text: Trample}
  Shoal Crab: {type: Creature — Crab, cost: "{1}{U}", power: 1, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: rhino, card: Barge Rhino}
  - name: Bob
    battlefield:
      - {id: crab, card: Shoal Crab}
actions:
  - attack: {rhino: Bob}
  - block: {crab: rhino}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  players: {Bob: {life: 20}}
  objects: {crab: {zone: graveyard}}
