title: Under the older rule exile is replaced too
note: The commander goes straight to the command zone (614.6), without 704.6d.
source: CR 614.6, 704.6d
tags: [commander]
variants: [commander]
options: {commanderRule: replacement}
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
actions:
  - move: {object: gen, to: exile}
choices:
  - {ask: commander, about: gen, pick: command}
expect:
  status: settled
  objects: {gen: {zone: command}}
  passes: []
