title: Only a creature that says so blocks two attackers
note: A blocker normally blocks one (509.1a); the Guard divides its damage as Bob likes (510.1d).
source: CR 509.1a, 510.1d
tags: [combat, blocking]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
  Two-Shield Guard:
    type: Creature — Soldier
    cost: "{3}{W}"
    power: 2
    toughness: 5
    text: This creature can block an additional creature each combat.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: cub, card: Hedge Cub}
  - name: Bob
    battlefield:
      - {id: wall, card: Peat Rampart}
      - {id: guard2, card: Two-Shield Guard}
actions:
  - attack: {bear: Bob, cub: Bob}
  - block: {wall: [bear, cub]}
  - block: {guard2: [bear, cub]}
  - advance: combat-damage
choices:
  - {ask: assign, about: guard2, pick: {bear: 2, cub: 0}}
expect:
  status: settled
  refused: [2]
  objects:
    bear: {zone: graveyard}
    cub: {zone: battlefield}
    guard2: {damage: 3}
