title: An ordinary legend is never offered the command zone
note: Rule 704.6d is for commanders only.
source: CR 704.6d
tags: [commander, near-miss]
variants: [commander]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: hero, card: Orrin the Steadfast, damage: 3}
    command:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
expect:
  status: settled
  objects: {hero: {zone: graveyard}}
  passes: [["704.5g"]]
