title: Moving a permanent to the battlefield again changes nothing
note: It does not change zones, so it is not a new object (400.7) and keeps its counter.
source: CR 400.7
tags: [host-actions]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Gate Greeter:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: Whenever another creature you control enters, you gain 1 life.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {"+1/+1": 1}}
      - {id: greeter, card: Gate Greeter}
  - name: Bob
actions:
  - move: {object: bear, to: battlefield}
expect:
  status: settled
  objects: {bear: {zone: battlefield, counters: {"+1/+1": 1}}}
  stack: []
