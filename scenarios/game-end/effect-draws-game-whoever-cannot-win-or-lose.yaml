title: An effect draws the game whoever cannot win or lose
note: A draw (104.4c) is neither a win nor a loss.
source: CR 104.4c
tags: [game-end]
cards:
  Weary Armistice: {type: Sorcery, cost: "{4}{W}{W}", text: The game is a draw.}
  Unyielding Patron:
    type: Creature — Angel
    cost: "{4}{W}{W}"
    power: 3
    toughness: 3
    text: You can't lose the game and your opponents can't win the game.
players:
  - name: Ann
    hand:
      - {id: truce, card: Weary Armistice}
  - name: Bob
    battlefield:
      - {id: saint, card: Unyielding Patron}
actions:
  - cast: {player: Ann, object: truce}
  - resolve: top
expect:
  result: draw
  refused: []
