title: The older commander rule does nothing outside a Commander game
note: The option changes 903.9, which belongs to the variant.
source: CR 903.9
tags: [commander, near-miss]
options: {commanderRule: replacement}
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true, damage: 5}
  - name: Bob
expect:
  status: settled
  objects: {gen: {zone: graveyard}}
  passes: [["704.5g"]]
