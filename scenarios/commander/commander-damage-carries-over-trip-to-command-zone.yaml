title: Commander damage carries over a trip to the command zone
note: Being a commander belongs to the card (903.3), so the new object adds to the same total (704.6c).
source: CR 903.3, 704.6c
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
actions:
  - damage: {source: gen, to: Bob, amount: 11, combat: true}
  - destroy: gen
  - cast: {player: Ann, object: gen}
  - resolve: top
  - damage: {source: gen, to: Bob, amount: 10, combat: true}
choices:
  - {ask: commander, about: gen, pick: command}
expect:
  result: win
  winners: [Ann]
  refused: []
  passes: [["704.6d"], ["704.6c"]]
