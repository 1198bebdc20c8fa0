title: A floor against damage does not stop loss of life
note: Losing life is not damage (119.3), so 704.5a applies.
source: CR 119.3, 704.5a
tags: [replacement, amounts]
cards:
  Stubborn Faith:
    type: Enchantment
    cost: "{3}{W}"
    text: Damage that would reduce your life total to less than 1 reduces it to 1 instead.
players:
  - name: Ann
  - name: Bob
    life: 2
    battlefield:
      - {id: faith, card: Stubborn Faith}
actions:
  - life: {player: Bob, change: -2}
expect:
  result: win
  winners: [Ann]
  passes: [["704.5a"]]
