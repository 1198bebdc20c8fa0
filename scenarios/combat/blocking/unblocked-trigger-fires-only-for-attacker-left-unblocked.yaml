title: An unblocked trigger fires only for the attacker left unblocked
note: It triggers when blockers are declared and none blocks it (509.3g).
source: CR 509.3g
tags: [combat, blocking]
cards:
  Pantry Prowler:
    type: Creature — Rat
    cost: "{B}"
    power: 1
    toughness: 1
    text: Whenever this creature attacks and isn't blocked, you gain 2 life.
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: free, card: Pantry Prowler}
      - {id: stopped, card: Pantry Prowler}
  - name: Bob
    battlefield:
      - {id: wall, card: Peat Rampart}
actions:
  - attack: {free: Bob, stopped: Bob}
  - block: {wall: stopped}
expect:
  status: settled
  refused: []
  stack: [free]
