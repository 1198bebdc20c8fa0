title: A tapped creature need not attack
note: It is not able to, so the requirement (508.1d) asks nothing.
source: CR 508.1d
tags: [combat, attacking, near-miss]
cards:
  Frothing Reaver:
    type: Creature — Berserker
    cost: "{1}{R}"
    power: 3
    toughness: 1
    text: This creature attacks each combat if able.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: berserk, card: Frothing Reaver, tapped: true}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - attack: {bear: Bob}
expect:
  status: settled
  refused: []
  objects: {bear: {attacking: Bob}}
