title: Negative toughness puts a creature into the graveyard
note: "A toughness below 0 is \"0 or less\" (704.5f)."
source: CR 704.5f
tags: [state-checks, creatures]
cards:
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: cub, card: Hedge Cub}
  - name: Bob
actions:
  - effect: {object: cub, text: gets -0/-4, until: end-of-turn}
expect:
  status: settled
  objects: {cub: {zone: graveyard}}
  passes: [["704.5f"]]
