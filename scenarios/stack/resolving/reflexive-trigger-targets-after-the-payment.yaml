title: A reflexive trigger targets after the payment, and uses last known power
note: >-
  It triggers during the first ability's resolution (603.12). The Crab had power 3 when it died (608.2h).
source: CR 603.12, 608.2h
tags: [stack, resolving]
cards:
  Spiteful Crab:
    type: Creature — Crab
    power: 1
    toughness: 1
    text: When this creature dies, you may pay {7}. When you do, it deals damage equal to its power to any target.
players:
  - name: Ann
    battlefield: [{id: crab, card: Spiteful Crab, counters: {"+1/+1": 2}, damage: 3}]
  - name: Bob
actions:
  - resolve: all
choices:
  - {ask: may, pick: true}
  - {ask: targets, pick: [Bob]}
expect:
  rules: ["603.12"]
  players: {Bob: {life: 17}}
