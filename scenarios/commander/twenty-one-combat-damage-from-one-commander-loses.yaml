title: Twenty-one combat damage from one commander loses
note: Bob has life to spare, but 704.6c applies (903.10a).
source: CR 704.6c, 903.10a
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - {name: Bob, commanderDamage: {gen: 16}}
actions:
  - attack: {gen: Bob}
  - advance: combat-damage
expect:
  result: win
  winners: [Ann]
  refused: []
  players: {Bob: {life: 35, commanderDamage: {gen: 21}}}
  passes: [["704.6c"]]
