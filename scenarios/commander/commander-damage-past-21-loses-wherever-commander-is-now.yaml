title: Commander damage past 21 loses wherever the commander is now
note: The total is for the whole game (903.10a), so 704.6c applies with the commander in the command zone.
source: CR 903.10a, 704.6c
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    command:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - {name: Bob, commanderDamage: {gen: 25}}
expect:
  result: win
  winners: [Ann]
  passes: [["704.6c"]]
