title: A spell is cast as though it had flash while its condition holds
note: Ann controls a Human (601.3d).
source: CR 601.3d
tags: [casting, permissions]
turn: {step: upkeep}
cards:
  Swift Tonic: {type: Sorcery, cost: "{W}", text: "You may cast this spell as though it had flash if you control a Human.\nYou gain 3 life."}
  Gate Guard: {type: Creature — Human, cost: "{W}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: swift, card: Swift Tonic}
    battlefield:
      - {id: man, card: Gate Guard}
  - name: Bob
actions:
  - cast: {player: Ann, object: swift}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23}
  unread: []
