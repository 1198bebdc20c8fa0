title: A win can be replaced
note: Winning is an event like any other (614.1a), so Ann draws instead of winning by 104.2b.
source: CR 614.1a, 104.2b
tags: [game-end]
cards:
  Sudden Coronation: {type: Sorcery, cost: "{5}{W}{W}", text: You win the game.}
  Moving Goalposts:
    type: Enchantment
    cost: "{3}{U}"
    text: If an opponent would win the game, that player draws a card instead.
players:
  - name: Ann
    hand:
      - {id: triumph, card: Sudden Coronation}
  - name: Bob
    battlefield:
      - {id: spoil, card: Moving Goalposts}
actions:
  - cast: {player: Ann, object: triumph}
  - resolve: top
expect:
  status: settled
  result: ongoing
  refused: []
  players: {Ann: {hand: 1}}
