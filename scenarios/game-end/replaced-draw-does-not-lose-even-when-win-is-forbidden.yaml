title: A replaced draw does not lose even when the win is forbidden
note: The draw never happens (614.6), so 704.5b does not apply, and Bob's Patron stops the win.
source: CR 614.6, 704.5b
tags: [game-end, near-miss]
cards:
  Last Page Scholar:
    type: Creature — Wizard
    cost: "{2}{U}"
    power: 2
    toughness: 2
    text: If you would draw a card while your library has no cards in it, you win the game instead.
  Unyielding Patron:
    type: Creature — Angel
    cost: "{4}{W}{W}"
    power: 3
    toughness: 3
    text: You can't lose the game and your opponents can't win the game.
players:
  - name: Ann
    library: 0
    battlefield:
      - {id: seer, card: Last Page Scholar}
  - name: Bob
    battlefield:
      - {id: saint, card: Unyielding Patron}
actions:
  - draw: {player: Ann, count: 1}
expect:
  status: settled
  result: ongoing
  players: {Ann: {lost: false}}
  passes: []
