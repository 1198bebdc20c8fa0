title: Brawl has no commander damage rule
note: Rule 903.12h leaves out 704.6c, and two players start at 25 life (903.12f).
source: CR 903.12h, 704.6c, 903.12f
tags: [commander, near-miss]
variants: [brawl]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
actions:
  - damage: {source: gen, to: Bob, amount: 21, combat: true}
expect:
  status: settled
  result: ongoing
  players: {Bob: {life: 4}}
  passes: []
