title: One head winning by an effect wins for the team
note: Players win only as a team (810.8a).
source: CR 810.8a
tags: [game-end]
variants: [two-headed-giant]
cards:
  Sudden Coronation: {type: Sorcery, cost: "{5}{W}{W}", text: You win the game.}
players:
  - name: Ann
    team: North
    hand:
      - {id: triumph, card: Sudden Coronation}
  - {name: Bob, team: North}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
actions:
  - cast: {player: Ann, object: triumph}
  - resolve: top
expect:
  result: win
  winners: [Ann, Bob]
  refused: []
