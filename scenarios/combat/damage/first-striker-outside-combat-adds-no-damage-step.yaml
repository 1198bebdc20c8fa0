title: A first striker outside combat adds no damage step
note: Rule 510.4 looks only at attackers and blockers.
source: CR 510.4
tags: [combat, damage, near-miss]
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
  - attack: {ox: Bob}
  - advance: declare-blockers
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: combat-damage
  players: {Bob: {life: 17}}
