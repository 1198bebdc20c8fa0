title: Declining to pay X needs no number
note: >-
  Ann does not pay, so the effect does not happen (118.12) and no value of X could matter.
source: CR 107.3f, 118.12
tags: [stack, choosing, near-miss]
cards:
  Toll Wraith:
    type: Creature — Wraith
    cost: '{2}{B}'
    power: 2
    toughness: 2
    text: Whenever this creature attacks, you may pay {X}. If you do, each opponent loses X life.
players:
  - name: Ann
    battlefield:
      - {id: wraith, card: Toll Wraith}
  - name: Bob
actions:
  - attack: {wraith: Bob}
  - resolve: all
choices:
  - {ask: may, pick: false}
expect:
  status: settled
  question: null
  players: {Bob: {life: 20}}
