title: The number chosen for an optional X is the X of the effect
note: >-
  Ann chooses 5 (107.3f), and every X in the ability has that value (107.3i).
source: CR 107.3f, 107.3i
tags: [stack, choosing]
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
  - {ask: may, pick: true}
  - {ask: number, about: wraith, pick: 5}
expect:
  status: settled
  players: {Bob: {life: 15}}
