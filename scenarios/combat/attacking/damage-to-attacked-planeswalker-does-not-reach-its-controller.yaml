title: Damage to an attacked planeswalker does not reach its controller
note: All of it goes to the planeswalker (510.1b), which leaves by 704.5i.
source: CR 510.1b, 704.5i
tags: [combat, attacking]
cards:
  Loam Gorger: {type: Creature — Wurm, cost: "{4}{G}{G}", power: 6, toughness: 6}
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
      - {id: wurm, card: Loam Gorger}
  - name: Bob
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
actions:
  - attack: {wurm: walker}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  players: {Bob: {life: 20}}
  objects: {walker: {zone: graveyard}}
  passes: [["704.5i"]]
