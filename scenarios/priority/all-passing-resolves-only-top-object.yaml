title: All passing resolves only the top object
note: One object resolves (117.4), and then the active player has priority (117.3b).
source: CR 117.4, 117.3b
tags: [priority]
cards:
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
players:
  - name: Ann
  - name: Bob
turn: {priority: Bob}
stack:
  - {id: salve, card: Cool Salve, controller: Bob}
  - {id: bolt, card: Cinder Dart, targets: [Bob], controller: Ann}
actions:
  - pass: Bob
  - pass: Ann
expect:
  status: settled
  refused: []
  step: main1
  priority: Ann
  players: {Bob: {life: 23}}
  stack: [bolt]
