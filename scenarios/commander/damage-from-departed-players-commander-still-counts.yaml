title: Damage from a departed player's commander still counts
note: Bob loses to 704.6c in the same pass in which Ann loses to 704.5a.
source: CR 704.6c, 704.5a
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    life: 0
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - {name: Bob, commanderDamage: {gen: 21}}
  - name: Cat
expect:
  result: win
  winners: [Cat]
  passes: [["704.5a", "704.6c"]]
