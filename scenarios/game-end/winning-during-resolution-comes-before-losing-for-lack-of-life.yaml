title: Winning during a resolution comes before losing for lack of life
note: The win ends the game at once (104.1), before 704.5a could be checked (704.4).
source: CR 104.1, 704.5a, 704.4
tags: [game-end]
cards:
  Final Wager: {type: Sorcery, cost: "{4}{B}{B}", text: You lose 20 life. You win the game.}
players:
  - name: Ann
    hand:
      - {id: gamble, card: Final Wager}
  - name: Bob
actions:
  - cast: {player: Ann, object: gamble}
  - resolve: top
expect:
  result: win
  winners: [Ann]
  refused: []
  players: {Ann: {life: 0}}
  passes: []
