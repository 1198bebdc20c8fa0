title: Trample goes over a blocker into the attacked planeswalker
note: The excess goes to what is attacked (702.19b), never on to the player.
source: CR 702.19b
tags: [combat, damage]
cards:
  Barge Rhino: {type: Creature — Rhino, cost: "{3}{G}{G}", power: 5, toughness: 5, text: Trample}
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: rhino, card: Barge Rhino}
  - name: Bob
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
      - {id: cub, card: Hedge Cub}
actions:
  - attack: {rhino: walker}
  - block: {cub: rhino}
  - advance: combat-damage
choices:
  - {ask: assign, about: rhino, pick: {cub: 1, walker: 4}}
expect:
  status: settled
  refused: []
  players: {Bob: {life: 20}}
  objects: {walker: {zone: graveyard}, cub: {zone: graveyard}}
  passes: [["704.5g", "704.5i"]]
