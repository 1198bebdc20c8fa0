title: A stated ward trigger is paid by the controller of the spell
note: >-
  Ann controls the spell that targets the Tortoise, so it is she who pays the 4 life (702.21a), and the spell resolves.
source: CR 702.21a
tags: [stored-state, near-miss]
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
  - {ask: may, pick: true}
expect:
  players: {Ann: {life: 16}, Bob: {life: 17}}
  objects: {tortoise: {zone: graveyard}}
