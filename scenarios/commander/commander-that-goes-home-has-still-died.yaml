title: A commander that goes home has still died
note: Another permanent sees the death (700.4) before 704.6d moves the card.
source: CR 700.4, 704.6d
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Passing Bell: {type: Artifact, cost: "{2}", text: "Whenever a creature dies, you gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
    battlefield:
      - {id: bell, card: Passing Bell}
actions:
  - destroy: gen
  - resolve: all
choices:
  - {ask: commander, about: gen, pick: command}
expect:
  status: settled
  players: {Bob: {life: 41}}
  objects: {gen: {zone: command}}
  passes: [["704.6d"]]
