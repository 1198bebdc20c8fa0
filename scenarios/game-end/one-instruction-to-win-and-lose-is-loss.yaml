title: One instruction to win and lose is a loss
note: Both would happen at once, so Ann loses (104.3f) and Bob is the last player (104.2a).
source: CR 104.3f, 104.2a
tags: [game-end]
cards:
  Hollow Crowning: {type: Sorcery, cost: "{4}{W}{B}", text: You win and lose the game.}
players:
  - name: Ann
    hand:
      - {id: paradox2, card: Hollow Crowning}
  - name: Bob
actions:
  - cast: {player: Ann, object: paradox2}
  - resolve: top
expect:
  result: win
  winners: [Bob]
  refused: []
  players: {Ann: {lost: true}}
