title: The commander damage threshold can be lowered
note: With the option at 10, ten damage is enough for 704.6c.
source: CR 704.6c
tags: [commander]
variants: [commander]
options: {commanderDamage: 10}
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - {name: Bob, commanderDamage: {gen: 10}}
  - {name: Cat, commanderDamage: {gen: 9}}
expect:
  status: settled
  result: ongoing
  players: {Bob: {lost: true}, Cat: {lost: false}}
  passes: [["704.6c"]]
