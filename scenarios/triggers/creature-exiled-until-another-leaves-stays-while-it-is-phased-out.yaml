title: A creature exiled until another leaves stays exiled while that one is phased out
note: Phasing out is not leaving the battlefield (702.26d).
source: CR 610.3, 702.26d
tags: [triggers, near-miss]
cards:
  Cell Warden:
    type: Creature — Soldier
    cost: "{2}{W}"
    power: 2
    toughness: 2
    text: >-
      When this creature enters, exile target creature an opponent controls until this creature leaves the
      battlefield.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: jailer, card: Cell Warden}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox, counters: {"+1/+1": 1}}
actions:
  - move: {object: jailer, to: battlefield}
  - resolve: top
  - phaseOut: jailer
expect:
  objects: {ox: {zone: exile}}
