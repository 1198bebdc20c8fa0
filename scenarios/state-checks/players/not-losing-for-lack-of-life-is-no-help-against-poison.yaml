title: Not losing for lack of life is no help against poison
note: The Vow switches off only 704.5a; ten poison counters still lose (704.5c).
source: CR 704.5a, 704.5c
tags: [state-checks, players]
cards:
  Bloodless Vow: {type: Enchantment, cost: "{2}{W}", text: You don't lose the game for having 0 or less life.}
players:
  - name: Ann
    life: 0
    counters: {poison: 10}
    battlefield:
      - {id: vow, card: Bloodless Vow}
  - name: Bob
expect:
  result: win
  winners: [Bob]
  passes: [["704.5c"]]
