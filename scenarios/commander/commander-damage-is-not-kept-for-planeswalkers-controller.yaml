title: Commander damage is not kept for a planeswalker's controller
note: Only damage to a player counts for 903.10a.
source: CR 903.10a
tags: [commander, near-miss]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
    commanderDamage: {gen: 20}
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
actions:
  - attack: {gen: walker}
  - advance: combat-damage
expect:
  status: settled
  result: ongoing
  refused: []
  players: {Bob: {commanderDamage: {gen: 20}}}
  objects: {walker: {zone: graveyard}}
