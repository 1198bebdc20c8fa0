title: Conceding loses at once, even for a player who cannot lose
note: A player may concede at any time, with or without priority (104.3a, 101.1).
source: CR 104.3a, 101.1
tags: [game-end]
cards:
  Unyielding Patron:
    type: Creature — Angel
    cost: "{4}{W}{W}"
    power: 3
    toughness: 3
    text: You can't lose the game and your opponents can't win the game.
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: saint, card: Unyielding Patron}
actions:
  - concede: Bob
expect:
  result: win
  winners: [Ann]
  players: {Bob: {lost: true}}
  passes: []
