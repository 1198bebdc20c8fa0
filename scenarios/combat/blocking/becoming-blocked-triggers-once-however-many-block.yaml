title: Becoming blocked triggers once, however many block
note: It triggers once for the attacker (509.3c), and the blocker's own ability once too (509.3a).
source: CR 509.3c, 509.3a
tags: [combat, blocking]
cards:
  Bristling Ram:
    type: Creature — Sheep
    cost: "{1}{G}"
    power: 2
    toughness: 2
    text: Whenever this creature becomes blocked, you gain 1 life.
  Gate Porter:
    type: Creature — Soldier
    cost: "{1}{W}"
    power: 1
    toughness: 3
    text: Whenever this creature blocks, you gain 1 life.
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: ram, card: Bristling Ram}
  - name: Bob
    battlefield:
      - {id: porter, card: Gate Porter}
      - {id: wall, card: Peat Rampart}
actions:
  - attack: {ram: Bob}
  - block: {porter: ram, wall: ram}
expect:
  status: settled
  refused: []
  stack: [porter, ram]
