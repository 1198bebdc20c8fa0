title: A player who cannot lose survives all three reasons
note: "The Patron's \"can't\" wins (101.2) over 704.5a, 704.5b and 704.5c, and nothing is performed."
source: CR 101.2, 704.5a, 704.5b, 704.5c
tags: [state-checks, players, near-miss]
cards:
  Unyielding Patron:
    type: Creature — Angel
    cost: "{4}{W}{W}"
    power: 3
    toughness: 3
    text: You can't lose the game and your opponents can't win the game.
players:
  - name: Ann
    life: -2
    counters: {poison: 10}
    drewFromEmptyLibrary: true
    library: 0
    battlefield:
      - {id: saint, card: Unyielding Patron}
  - name: Bob
expect:
  status: settled
  result: ongoing
  players: {Ann: {lost: false}}
  passes: []
