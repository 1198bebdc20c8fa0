title: Not losing for lack of life is no help against an empty library
note: The Vow says nothing about 704.5b.
source: CR 704.5b
tags: [state-checks, players]
cards:
  Bloodless Vow: {type: Enchantment, cost: "{2}{W}", text: You don't lose the game for having 0 or less life.}
players:
  - name: Ann
    library: 0
    battlefield:
      - {id: vow, card: Bloodless Vow}
  - name: Bob
actions:
  - draw: {player: Ann, count: 1}
expect:
  result: win
  winners: [Bob]
  passes: [["704.5b"]]
