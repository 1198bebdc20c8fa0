title: A face-down commander still deals commander damage
note: It stays a commander while face down (903.3), so 704.6c applies.
source: CR 903.3, 704.6c
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, faceDown: true}
  - {name: Bob, commanderDamage: {gen: 19}}
actions:
  - attack: {gen: Bob}
  - advance: combat-damage
expect:
  result: win
  winners: [Ann]
  refused: []
  passes: [["704.6c"]]
