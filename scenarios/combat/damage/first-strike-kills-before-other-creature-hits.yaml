title: First strike kills before the other creature hits
note: There is a check after the first damage step (510.4, 704.5g), so the blocker never deals damage.
source: CR 510.4, 704.5g
tags: [combat, damage]
cards:
  Quick Fencer: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: First strike}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: fencer, card: Quick Fencer}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
actions:
  - attack: {fencer: Bob}
  - block: {bear: fencer}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  objects: {bear: {zone: graveyard}, fencer: {zone: battlefield, damage: 0}}
