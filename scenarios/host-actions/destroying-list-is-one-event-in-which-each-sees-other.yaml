title: Destroying a list is one event in which each sees the other
note: Both die together, and each looks back at the other's death (603.10a); the indestructible one stays (702.12b).
source: CR 603.10a, 702.12b
tags: [host-actions]
cards:
  Barrow Mourner:
    type: Creature — Cleric
    cost: "{B}"
    power: 1
    toughness: 1
    text: Whenever another creature dies, you gain 1 life.
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
players:
  - name: Ann
    battlefield:
      - {id: first, card: Barrow Mourner}
      - {id: stone, card: Granite Stoic}
  - name: Bob
    battlefield:
      - {id: second, card: Barrow Mourner}
actions:
  - destroy: [first, second, stone]
expect:
  status: settled
  objects: {stone: {zone: battlefield}}
  stack: [second, first]
