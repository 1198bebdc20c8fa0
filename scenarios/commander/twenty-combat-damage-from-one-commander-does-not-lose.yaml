title: Twenty combat damage from one commander does not lose
note: It is one short of 704.6c.
source: CR 704.6c
tags: [commander, near-miss]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - {name: Bob, commanderDamage: {gen: 15}}
actions:
  - damage: {source: gen, to: Bob, amount: 5, combat: true}
expect:
  status: settled
  result: ongoing
  players: {Bob: {life: 35, commanderDamage: {gen: 20}}}
  passes: []
