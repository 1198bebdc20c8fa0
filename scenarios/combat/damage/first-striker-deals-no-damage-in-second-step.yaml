title: A first striker deals no damage in the second step
note: Only the Ox deals damage then (702.7b).
source: CR 702.7b
tags: [combat, damage]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Quick Fencer: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: First strike}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
    battlefield:
      - {id: fencer, card: Quick Fencer}
actions:
  - attack: {ox: Bob}
  - block: {fencer: ox}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  objects: {ox: {zone: battlefield, damage: 2}, fencer: {zone: graveyard}}
