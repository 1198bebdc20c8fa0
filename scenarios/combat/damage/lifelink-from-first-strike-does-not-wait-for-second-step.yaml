title: Lifelink from a first strike does not wait for the second step
note: Bob would die to the Ox, but he gained life in the first step (510.4, 120.3f).
source: CR 510.4, 120.3f
tags: [combat, damage]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Quick Fencer: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: First strike}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: cub, card: Hedge Cub}
  - name: Bob
    life: 2
    battlefield:
      - {id: fencer, card: Quick Fencer}
effects:
  - {object: fencer, text: gains lifelink, until: end-of-turn}
actions:
  - attack: {ox: Bob, cub: Bob}
  - block: {fencer: cub}
  - advance: end-of-combat
expect:
  status: settled
  result: ongoing
  refused: []
  players: {Bob: {life: 1}}
