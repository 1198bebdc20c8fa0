title: An effect wins the game
note: The spell says so (104.2b), and no state-based action is involved.
source: CR 104.2b
tags: [game-end]
cards:
  Sudden Coronation: {type: Sorcery, cost: "{5}{W}{W}", text: You win the game.}
players:
  - name: Ann
    hand:
      - {id: triumph, card: Sudden Coronation}
  - name: Bob
  - name: Cat
actions:
  - cast: {player: Ann, object: triumph}
  - resolve: top
expect:
  result: win
  winners: [Ann]
  refused: []
  passes: []
