title: A commander that has just reached the hand or command zone is not offered
note: Rule 704.6d covers only the graveyard and exile.
source: CR 704.6d
tags: [commander, near-miss]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, justArrived: true}
    command:
      - {id: hero, card: Orrin the Steadfast, commander: true, justArrived: true}
  - name: Bob
expect:
  status: settled
  objects: {gen: {zone: hand}}
  passes: []
