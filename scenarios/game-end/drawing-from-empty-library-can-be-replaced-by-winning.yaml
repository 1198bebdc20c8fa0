title: Drawing from an empty library can be replaced by winning
note: The draw is replaced (614.11), so there is no failed draw for 704.5b, and Ann wins (104.2b).
source: CR 614.11, 704.5b, 104.2b
tags: [game-end]
cards:
  Last Page Scholar:
    type: Creature — Wizard
    cost: "{2}{U}"
    power: 2
    toughness: 2
    text: If you would draw a card while your library has no cards in it, you win the game instead.
players:
  - name: Ann
    library: 0
    battlefield:
      - {id: seer, card: Last Page Scholar}
  - name: Bob
actions:
  - draw: {player: Ann, count: 1}
expect:
  result: win
  winners: [Ann]
  passes: []
