title: Players get priority between the two damage steps
note: Only the first striker has dealt damage so far (510.4, 510.3).
source: CR 510.4, 510.3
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
  - advance: declare-blockers
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: first-strike-damage
  priority: Ann
  players: {Bob: {life: 18}}
