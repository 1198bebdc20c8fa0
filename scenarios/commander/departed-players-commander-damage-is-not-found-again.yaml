title: A departed player's commander damage is not found again
note: Cat has already left (104.5), so 704.6c has nobody to apply to.
source: CR 104.5, 704.6c
tags: [commander, near-miss]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
  - {name: Cat, lost: true, commanderDamage: {gen: 21}, drewFromEmptyLibrary: true}
expect:
  status: settled
  result: ongoing
  passes: []
