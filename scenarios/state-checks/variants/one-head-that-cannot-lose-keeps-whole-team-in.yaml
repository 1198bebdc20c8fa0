title: One head that cannot lose keeps the whole team in
note: Bob's Patron covers the team (810.8a) against 704.6a, 704.6b and Ann's 704.5b.
source: CR 810.8a, 704.6a, 704.6b, 704.5b
tags: [state-checks, variants, near-miss]
variants: [two-headed-giant]
cards:
  Unyielding Patron:
    type: Creature — Angel
    cost: "{4}{W}{W}"
    power: 3
    toughness: 3
    text: You can't lose the game and your opponents can't win the game.
players:
  - {name: Ann, team: North, life: 0, counters: {poison: 15}, drewFromEmptyLibrary: true, library: 0}
  - name: Bob
    team: North
    battlefield:
      - {id: saint, card: Unyielding Patron}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
expect:
  status: settled
  result: ongoing
  players: {Ann: {lost: false}, Bob: {lost: false}}
  passes: []
