title: No target of a division gets nothing
note: Each must get at least 1 (601.2d).
source: CR 601.2d
tags: [casting, modes, near-miss]
cards:
  Forked Arc: {type: Sorcery, cost: "{1}{R}", text: "Forked Arc deals 3 damage divided as you choose among one, two, or three targets."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: arc, card: Forked Arc}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
actions:
  - cast: {player: Ann, object: arc, targets: [bear, Bob], divide: [3, 0]}
expect:
  status: settled
  refused: [1]
  unread: []
