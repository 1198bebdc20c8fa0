title: A division must add up
note: Three counters are distributed, not four (601.2d).
source: CR 601.2d
tags: [casting, modes, near-miss]
cards:
  Shared Boon: {type: Sorcery, cost: "{1}{G}", text: "Distribute three +1/+1 counters among one, two, or three target creatures."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: boon, card: Shared Boon}
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: boon, targets: [bear, ox], divide: [2, 2]}
expect:
  status: settled
  refused: [1]
  unread: []
