title: An optional payment of X asks for the number
note: >-
  Nothing defines X, so Ann chooses it as the ability resolves (107.3f).
source: CR 107.3f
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
expect:
  status: waiting
  question: {ask: number, about: wraith, player: Ann}
