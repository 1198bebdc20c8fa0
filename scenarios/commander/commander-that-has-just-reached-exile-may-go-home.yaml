title: A commander that has just reached exile may go home
note: Exile counts as the graveyard does (704.6d).
source: CR 704.6d
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    exile:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, justArrived: true}
  - name: Bob
choices:
  - {ask: commander, about: gen, pick: command}
expect:
  status: settled
  objects: {gen: {zone: command}}
  passes: [["704.6d"]]
