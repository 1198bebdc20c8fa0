title: Counters are distributed as announced
note: The division is made as the spell is cast (601.2d).
source: CR 601.2d
tags: [casting, modes]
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
  - cast: {player: Ann, object: boon, targets: [bear, ox], divide: [1, 2]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {power: 3, toughness: 3}
    ox: {power: 6, toughness: 6}
  unread: []
