title: Not losing for lack of life keeps a player in below 0
note: The Vow switches off 704.5a for Ann.
source: CR 704.5a
tags: [state-checks, players, near-miss]
cards:
  Bloodless Vow: {type: Enchantment, cost: "{2}{W}", text: You don't lose the game for having 0 or less life.}
players:
  - name: Ann
    life: -6
    battlefield:
      - {id: vow, card: Bloodless Vow}
  - name: Bob
expect:
  status: settled
  result: ongoing
  players: {Ann: {lost: false, life: -6}}
  passes: []
