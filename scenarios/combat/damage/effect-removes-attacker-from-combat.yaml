title: An effect removes an attacker from combat
note: It stops attacking (506.4) and stays tapped.
source: CR 506.4
tags: [combat, damage]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Wrong Turning: {type: Instant, cost: "{W}", text: Remove target attacking creature from combat.}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
    hand:
      - {id: maze, card: Wrong Turning}
actions:
  - attack: {ox: Bob}
  - pass: Ann
  - cast: {player: Bob, object: maze, targets: [ox]}
  - resolve: top
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 20}}
  objects: {ox: {attacking: null, tapped: true}}
