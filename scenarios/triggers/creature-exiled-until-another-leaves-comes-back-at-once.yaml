title: A creature exiled until another leaves comes back at once
note: The return is a one-shot effect that uses no stack (610.3).
source: CR 610.3
tags: [triggers]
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
  - destroy: jailer
expect:
  status: settled
  objects: {ox: {zone: battlefield, counters: {}, controller: Bob}}
  stack: []
