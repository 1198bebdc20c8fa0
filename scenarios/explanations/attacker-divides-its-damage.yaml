title: The attacker divides its damage
note: Each blocker may get any share (510.1c).
source: CR 510.1
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Field Ox: {type: Creature — Ox, cost: "{3}{G}", power: 3, toughness: 4}
  Stitcher: {type: Creature — Wizard, power: 0, toughness: 3, text: "Sacrifice this creature: Return target creature card from your graveyard to the battlefield."}
players:
  - name: Ann
    battlefield: [Field Ox]
  - name: Bob
    battlefield: [Field Bear, Stitcher]
actions:
  - attack: {field-ox: Bob}
  - block: {field-bear: field-ox, stitcher: field-ox}
  - advance: main2
choices: [{ask: assign, pick: {stitcher: 3}}]
expect:
  status: settled
  objects: {stitcher: {zone: graveyard}}
