title: An ordinary card that has just reached the graveyard is not offered
note: Rule 704.6d asks for a commander as well as a fresh arrival.
source: CR 704.6d
tags: [commander, near-miss]
variants: [commander]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    graveyard:
      - {id: hero, card: Orrin the Steadfast, justArrived: true}
    command:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
expect:
  status: settled
  objects: {hero: {zone: graveyard}}
  passes: []
