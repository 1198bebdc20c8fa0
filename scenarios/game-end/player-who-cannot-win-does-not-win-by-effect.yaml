title: A player who cannot win does not win by an effect
note: Bob's Patron forbids it (101.2), so the instruction of 104.2b does nothing.
source: CR 101.2, 104.2b
tags: [game-end, near-miss]
cards:
  Sudden Coronation: {type: Sorcery, cost: "{5}{W}{W}", text: You win the game.}
  Unyielding Patron:
    type: Creature — Angel
    cost: "{4}{W}{W}"
    power: 3
    toughness: 3
    text: You can't lose the game and your opponents can't win the game.
players:
  - name: Ann
    hand:
      - {id: triumph, card: Sudden Coronation}
  - name: Bob
    battlefield:
      - {id: saint, card: Unyielding Patron}
actions:
  - cast: {player: Ann, object: triumph}
  - resolve: top
expect:
  status: settled
  result: ongoing
  refused: []
  objects: {triumph: {zone: graveyard}}
