title: A commander that is exiled and returned in one resolution is not offered
note: It is back before 704.6d is checked (704.4).
source: CR 704.6d, 704.4
tags: [commander, near-miss]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
actions:
  - together:
      - {move: {object: gen, to: exile}}
      - {move: {object: gen, to: battlefield}}
expect:
  status: settled
  objects: {gen: {zone: battlefield}}
  passes: []
