title: Toxic gives nothing for combat damage to a creature
note: Rule 120.3g needs damage to a player.
source: CR 120.3g
tags: [damage]
cards:
  Wart Spitter: {type: Creature — Frog, cost: "{2}{G}", power: 3, toughness: 3, text: Toxic 2}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: toad, card: Wart Spitter}
  - name: Bob
    battlefield:
      - {id: wall, card: Peat Rampart}
actions:
  - attack: {toad: Bob}
  - block: {wall: toad}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  players: {Bob: {counters: {}}}
  objects: {wall: {damage: 3, counters: {}}}
