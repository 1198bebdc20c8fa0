title: A failed draw is forgotten after one check
note: >-
  Ann can't lose at the check after her failed draw. At the next check that draw is no longer recent (704.5b), so
  losing the Patron is harmless.
source: CR 704.5b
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
    library: 0
    battlefield:
      - {id: saint, card: Unyielding Patron}
  - name: Bob
actions:
  - draw: {player: Ann, count: 1}
  - destroy: saint
expect:
  status: settled
  result: ongoing
  players: {Ann: {lost: false}}
  objects: {saint: {zone: graveyard}}
  passes: []
