title: One commander's damage under two controllers is added up
note: The total is kept by commander (903.10a), so 11 under Ann and 10 under Cat lose (704.6c).
source: CR 903.10a, 704.6c
tags: [shortcut]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
  - name: Cat
actions:
  - damage: {source: gen, to: Bob, amount: 11, combat: true}
  - control: {object: gen, player: Cat}
  - damage: {source: gen, to: Bob, amount: 10, combat: true}
expect:
  status: settled
  result: ongoing
  players: {Bob: {lost: true}}
  passes: [["704.6c"]]
