title: A spell keeps its timing while the condition for flash fails
note: Ann controls no Human (117.1a).
source: CR 117.1a
tags: [casting, permissions, near-miss]
turn: {step: upkeep}
cards:
  Swift Tonic: {type: Sorcery, cost: "{W}", text: "You may cast this spell as though it had flash if you control a Human.\nYou gain 3 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: swift, card: Swift Tonic}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: swift}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
