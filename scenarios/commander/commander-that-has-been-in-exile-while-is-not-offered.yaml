title: A commander that has been in exile a while is not offered
note: It did not arrive since the last check (704.6d).
source: CR 704.6d
tags: [commander, near-miss]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    exile:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
expect:
  status: settled
  objects: {gen: {zone: exile}}
  passes: []
