title: A stated ward trigger that two spells could have set off assumes the nearer
note: >-
  Both spells target the Tortoise, and the entry does not say which one triggered it (603.2). The nearer is taken and
  countered (702.21a), and the verdict says so. The other kills the Tortoise.
source: CR 603.2, 702.21a
tags: [assumed]
cards:
  Moat Tortoise:
    type: Creature — Turtle
    cost: '{2}{U}'
    power: 1
    toughness: 3
    text: Ward—Pay 4 life.
  Frost Pin:
    type: Instant
    cost: '{U}'
    text: Return target creature to its owner's hand.
  Cinder Dart:
    type: Instant
    cost: '{R}'
    text: Cinder Dart deals 3 damage to any target.
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: tortoise, card: Moat Tortoise}
stack:
  - {source: tortoise, ability: 1, controller: Bob, objects: [tortoise]}
  - {id: pin, card: Frost Pin, controller: Ann, targets: [tortoise]}
  - {id: dart, card: Cinder Dart, controller: Ann, targets: [tortoise]}
actions:
  - resolve: all
choices:
  - {ask: may, pick: false}
expect:
  assumed: [tortoise]
  objects: {tortoise: {zone: graveyard}}
