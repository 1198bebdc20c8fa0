title: Another target and a third must differ from the first
note: The text says so (115.3).
source: CR 115.3
tags: [casting, targets]
cards:
  Rising Cone: {type: Sorcery, cost: "{2}{R}", text: "Rising Cone deals 1 damage to any target, 2 damage to another target, and 3 damage to a third target."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: cone, card: Rising Cone}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
actions:
  - cast: {player: Ann, object: cone, targets: [Bob, bear, Bob]}
  - cast: {player: Ann, object: cone, targets: [Ann, bear, Bob]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  players:
    Ann: {life: 19}
    Bob: {life: 17}
  unread: []
