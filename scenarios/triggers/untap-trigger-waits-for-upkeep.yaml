title: An untap trigger waits for the upkeep
note: Nobody has priority in the untap step, so it is held (502.4).
source: CR 502.4
tags: [triggers]
cards:
  Early Riser Monk:
    type: Creature — Monk
    cost: "{W}"
    power: 1
    toughness: 1
    text: Whenever this creature becomes untapped, you gain 1 life.
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: waker, card: Early Riser Monk, tapped: true}
      - {id: already, card: Early Riser Monk}
turn: {step: end}
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: upkeep
  active: Bob
  stack: [waker]
