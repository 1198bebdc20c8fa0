title: An instant cannot be put onto the battlefield
note: It stays where it was (400.4a).
source: CR 400.4a
tags: [host-actions]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
players:
  - name: Ann
    graveyard:
      - {id: bolt, card: Cinder Dart}
  - name: Bob
actions:
  - move: {object: bolt, to: battlefield}
expect:
  status: settled
  objects: {bolt: {zone: graveyard}}
