title: The game ends before a later pass could make it a draw
note: >-
  Bob loses in the pass that destroys Ann's Patron. She wins at once (104.2a, 104.1), and 704.5a is never checked
  again.
source: CR 104.2a, 104.1, 704.5a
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
    life: 0
    battlefield:
      - {id: saint, card: Unyielding Patron, damage: 3}
  - {name: Bob, life: 0}
expect:
  result: win
  winners: [Ann]
  players: {Ann: {lost: false}}
  passes: [["704.5a", "704.5g"]]
