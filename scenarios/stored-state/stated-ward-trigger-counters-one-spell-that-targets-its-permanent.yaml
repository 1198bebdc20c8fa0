title: A stated ward trigger counters the one spell that targets its permanent
note: >-
  The entry does not say what set it off, but only the lowest spell targets the Tortoise. Ann does not pay, so that one
  is countered (702.21a) and the one aimed at Bob resolves.
source: CR 702.21a
tags: [stored-state]
cards:
  Moat Tortoise:
    type: Creature — Turtle
    cost: '{2}{U}'
    power: 1
    toughness: 3
    text: Ward—Pay 4 life.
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
  - {id: upper, card: Cinder Dart, controller: Ann, targets: [Bob]}
  - {source: tortoise, ability: 1, controller: Bob, objects: [tortoise]}
  - {id: lower, card: Cinder Dart, controller: Ann, targets: [tortoise]}
actions:
  - resolve: all
choices:
  - {ask: may, pick: false}
expect:
  assumed: []
  players: {Ann: {life: 20}, Bob: {life: 17}}
  objects: {tortoise: {zone: battlefield, damage: 0}, lower: {zone: graveyard}}
