title: Each player losing by one effect is a draw
note: All remaining players lose at once (104.3e, 104.4a).
source: CR 104.3e, 104.4a
tags: [game-end]
cards:
  Common Grave Decree: {type: Sorcery, cost: "{6}{B}{B}", text: Each player loses the game.}
players:
  - name: Ann
    hand:
      - {id: ruin, card: Common Grave Decree}
  - name: Bob
actions:
  - cast: {player: Ann, object: ruin}
  - resolve: top
expect:
  result: draw
  refused: []
