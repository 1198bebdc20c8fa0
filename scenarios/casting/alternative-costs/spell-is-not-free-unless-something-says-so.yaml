title: A spell is not free unless something says so
note: Nothing offers that cost (601.2b).
source: CR 601.2b
tags: [casting, alternative-costs, near-miss]
cards:
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: ox, with: [free]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
