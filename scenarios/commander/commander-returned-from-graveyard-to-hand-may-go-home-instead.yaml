title: A commander returned from the graveyard to hand may go home instead
note: Rule 903.9b applies to a move from anywhere.
source: CR 903.9b
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    graveyard:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
actions:
  - move: {object: gen, to: hand}
choices:
  - {ask: commander, about: gen, pick: command}
expect:
  status: settled
  objects: {gen: {zone: command}}
  passes: []
