title: The share of an illegal target is lost
note: The division does not change (601.2d, 608.2b).
source: CR 601.2d, 608.2b
tags: [casting, modes]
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
  - cast: {player: Ann, object: arc, targets: [bear, Bob], divide: [2, 1]}
  - destroy: bear
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Bob: {life: 19}
  unread: []
