title: A dead commander waits in the graveyard for its owner's answer
note: It really is there (903.9a), and its owner is asked although Bob controlled it (704.6d).
source: CR 903.9a, 704.6d
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, owner: Ann, damage: 5}
expect:
  status: waiting
  question: {ask: commander, about: gen, player: Ann}
  objects: {gen: {zone: graveyard, in: Ann}}
