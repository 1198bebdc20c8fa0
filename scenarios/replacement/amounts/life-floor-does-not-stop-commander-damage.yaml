title: A life floor does not stop commander damage
note: The damage is still dealt (120.4b), so 704.6c applies.
source: CR 120.4b, 704.6c
tags: [replacement, amounts]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Stubborn Faith:
    type: Enchantment
    cost: "{3}{W}"
    text: Damage that would reduce your life total to less than 1 reduces it to 1 instead.
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
    life: 1
    commanderDamage: {gen: 16}
    battlefield:
      - {id: faith, card: Stubborn Faith}
actions:
  - damage: {source: gen, to: Bob, amount: 5, combat: true}
expect:
  result: win
  winners: [Ann]
  players: {Bob: {life: 1}}
  passes: [["704.6c"]]
