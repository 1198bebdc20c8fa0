title: One head that cannot win stops the team winning
note: The restriction on Bob covers Ann too (810.8a).
source: CR 810.8a
tags: [game-end]
variants: [two-headed-giant]
cards:
  Sudden Coronation: {type: Sorcery, cost: "{5}{W}{W}", text: You win the game.}
  Generous Fiend:
    type: Creature — Demon
    cost: "{2}{B}{B}"
    power: 6
    toughness: 6
    text: You can't win the game and your opponents can't lose the game.
players:
  - name: Ann
    team: North
    hand:
      - {id: triumph, card: Sudden Coronation}
  - name: Bob
    team: North
    battlefield:
      - {id: demon, card: Generous Fiend}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
actions:
  - cast: {player: Ann, object: triumph}
  - resolve: top
expect:
  status: settled
  result: ongoing
  refused: []
  objects: {triumph: {zone: graveyard}}
