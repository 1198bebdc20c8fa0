title: A creature whose blocker has left deals no damage
note: It stays blocked (510.1c).
source: CR 510.1c
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Field Ox: {type: Creature — Ox, cost: "{3}{G}", power: 3, toughness: 4}
players:
  - name: Ann
    battlefield: [Field Ox]
  - name: Bob
    battlefield: [Field Bear]
actions:
  - attack: {field-ox: Bob}
  - block: {field-bear: field-ox}
  - destroy: field-bear
  - advance: main2
expect:
  status: settled
  players: {Bob: {life: 20}}
