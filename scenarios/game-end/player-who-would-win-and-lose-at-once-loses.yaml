title: A player who would win and lose at once loses
note: One instruction makes Ann win and lose together, so she loses (104.3f).
source: CR 104.3f
tags: [game-end]
cards:
  Hollow Crowning: {type: Sorcery, cost: "{4}{W}{B}", text: You win the game and you lose the game.}
players:
  - name: Ann
    hand:
      - {id: paradox, card: Hollow Crowning}
  - name: Bob
actions:
  - cast: {player: Ann, object: paradox}
  - resolve: top
expect:
  result: win
  winners: [Bob]
  refused: []
  players: {Ann: {lost: true}}
