title: An effect makes one of three players lose
note: Cat loses on resolution (104.3e), and the other two play on.
source: CR 104.3e
tags: [game-end]
cards:
  Last Verdict: {type: Sorcery, cost: "{5}{B}{B}", text: Target player loses the game.}
players:
  - name: Ann
    hand:
      - {id: doom, card: Last Verdict}
  - name: Bob
  - name: Cat
actions:
  - cast: {player: Ann, object: doom, targets: [Cat]}
  - resolve: top
expect:
  status: settled
  result: ongoing
  refused: []
  priority: Ann
  players: {Cat: {lost: true}}
  passes: []
