title: A raised commander damage threshold spares a player at 21
note: With the option at 30, 704.6c does not apply yet.
source: CR 704.6c
tags: [commander, near-miss]
variants: [commander]
options: {commanderDamage: 30}
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - {name: Bob, commanderDamage: {gen: 29}}
expect:
  status: settled
  result: ongoing
  passes: []
