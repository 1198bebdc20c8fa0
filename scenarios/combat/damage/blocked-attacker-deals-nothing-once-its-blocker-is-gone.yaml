title: A blocked attacker deals nothing once its blocker is gone
note: It stays blocked (509.1h) and assigns no damage (510.1c).
source: CR 509.1h, 510.1c
tags: [combat, damage]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: giant, card: Quarry Lout}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub}
actions:
  - attack: {giant: Bob}
  - block: {cub: giant}
  - move: {object: cub, to: hand}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 20}}
  objects: {giant: {damage: 0}}
