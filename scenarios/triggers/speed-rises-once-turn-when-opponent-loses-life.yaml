title: Speed rises once a turn when an opponent loses life
note: The inherent ability triggers only once each turn (702.179d).
source: CR 702.179d
tags: [triggers]
cards:
  Dust Racer: {type: Creature — Goblin, cost: "{1}{R}", power: 2, toughness: 1, text: "Start your engines!"}
players:
  - name: Ann
    speed: 1
    battlefield:
      - {id: racer, card: Dust Racer}
  - name: Bob
actions:
  - life: {player: Bob, change: -1}
  - resolve: all
  - life: {player: Bob, change: -1}
  - resolve: all
expect:
  status: settled
  players: {Ann: {speed: 2}}
