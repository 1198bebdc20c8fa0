title: A spell moved off the stack never resolves
note: It is a new object in exile (400.7), and the stack is empty.
source: CR 400.7
tags: [host-actions]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
players:
  - name: Ann
  - name: Bob
stack:
  - {id: bolt, card: Cinder Dart, targets: [Bob], controller: Ann}
actions:
  - move: {object: bolt, to: exile}
expect:
  status: settled
  players: {Bob: {life: 20}}
  objects: {bolt: {zone: exile}}
  stack: []
