title: Modes may have to target different players
note: The text says so (700.2c).
source: CR 700.2c
tags: [casting, targets]
cards:
  Fair Curse: {type: Sorcery, cost: "{2}{B}", text: "Choose one or more. Each mode must target a different player.\n• Target player loses 2 life.\n• Target player draws a card."}
players:
  - name: Ann
    hand:
      - {id: lich, card: Fair Curse}
  - name: Bob
actions:
  - cast: {player: Ann, object: lich, modes: [1, 2], targets: [Bob, Bob]}
  - cast: {player: Ann, object: lich, modes: [1, 2], targets: [Bob, Ann]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  players:
    Bob: {life: 18}
    Ann: {hand: 1}
  unread: []
