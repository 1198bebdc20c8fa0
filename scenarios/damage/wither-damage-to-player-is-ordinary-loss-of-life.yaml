title: Wither damage to a player is ordinary loss of life
note: Wither changes only damage to creatures (120.3a, 120.3d).
source: CR 120.3a, 120.3d
tags: [damage]
cards:
  Sallow Hag: {type: Creature — Hag, cost: "{1}{B}", power: 2, toughness: 2, text: Wither}
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: hag, card: Sallow Hag}
  - name: Bob
    battlefield:
      - {id: giant, card: Quarry Lout}
actions:
  - damage: {source: hag, to: Bob, amount: 2}
  - damage: {source: hag, to: giant, amount: 1}
expect:
  status: settled
  players: {Bob: {life: 18, counters: {}}}
  objects: {giant: {counters: {"-1/-1": 1}, damage: 0}}
