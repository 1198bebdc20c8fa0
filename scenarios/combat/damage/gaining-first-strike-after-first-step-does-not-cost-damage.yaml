title: Gaining first strike after the first step does not cost the damage
note: It has not dealt damage yet, so it does in the second step (702.7c).
source: CR 702.7c
tags: [combat, damage]
cards:
  Quick Fencer: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: First strike}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: fencer, card: Quick Fencer}
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - attack: {fencer: Bob, ox: Bob}
  - advance: first-strike-damage
  - effect: {object: ox, text: gains first strike, until: end-of-turn}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 15}}
