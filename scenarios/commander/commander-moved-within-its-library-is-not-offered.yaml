title: A commander moved within its library is not offered
note: It is not put into the library from anywhere, so 903.9b does not apply.
source: CR 903.9b
tags: [commander, near-miss]
variants: [commander]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    library:
      - {id: bear, card: Bramble Bruin}
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
actions:
  - move: {object: gen, to: library}
expect:
  status: settled
  objects: {gen: {zone: library}}
