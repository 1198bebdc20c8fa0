title: A stated ward trigger counters the spell that it names
note: >-
  Both spells target the Tortoise, but the entry says that the lower one set it off. That one is countered (702.21a),
  and nothing is assumed.
source: CR 702.21a
tags: [stored-state]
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
  - {source: tortoise, ability: 1, controller: Bob, objects: [tortoise], other: dart}
  - {id: pin, card: Frost Pin, controller: Ann, targets: [tortoise]}
  - {id: dart, card: Cinder Dart, controller: Ann, targets: [tortoise]}
actions:
  - resolve: top
choices:
  - {ask: may, pick: false}
expect:
  assumed: []
  stack: [pin]
  objects: {dart: {zone: graveyard}}
