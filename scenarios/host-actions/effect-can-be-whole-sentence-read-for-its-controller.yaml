title: An effect can be a whole sentence read for its controller
note: "\"You\" is Bob (109.5), so only Ann's creature shrinks and goes by 704.5f."
source: CR 109.5, 704.5f
tags: [host-actions]
cards:
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Marsh Swift: {type: Creature — Bird, cost: "{U}", power: 1, toughness: 1, text: Flying}
players:
  - name: Ann
    battlefield:
      - {id: cub, card: Hedge Cub}
  - name: Bob
    battlefield:
      - {id: bird, card: Marsh Swift}
actions:
  - effect: {controller: Bob, text: Creatures your opponents control get -1/-1., until: end-of-turn}
expect:
  status: settled
  objects: {cub: {zone: graveyard}, bird: {zone: battlefield}}
  passes: [["704.5f"]]
