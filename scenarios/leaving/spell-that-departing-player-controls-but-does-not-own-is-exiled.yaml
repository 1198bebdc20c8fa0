title: A spell that a departing player controls but does not own is exiled
note: It is a card that he still controls (800.4a).
source: CR 800.4a
tags: [leaving]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
players:
  - name: Ann
  - name: Bob
  - name: Cat
stack:
  - {id: bolt, card: Cinder Dart, controller: Bob, owner: Ann, targets: [Cat]}
actions:
  - concede: Bob
expect:
  status: settled
  objects: {bolt: {zone: exile}}
  stack: []
