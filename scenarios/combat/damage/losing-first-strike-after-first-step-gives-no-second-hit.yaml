title: Losing first strike after the first step gives no second hit
note: It has dealt its damage already (702.7c).
source: CR 702.7c
tags: [combat, damage]
cards:
  Quick Fencer: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: First strike}
players:
  - name: Ann
    battlefield:
      - {id: fencer, card: Quick Fencer}
  - name: Bob
actions:
  - attack: {fencer: Bob}
  - advance: first-strike-damage
  - effect: {object: fencer, text: loses first strike, until: end-of-turn}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 18}}
