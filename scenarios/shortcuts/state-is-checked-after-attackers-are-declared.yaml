title: The state is checked after attackers are declared
note: The turn-based action is followed by a check (117.5), which applies 704.5f.
source: CR 117.5, 704.5f
tags: [shortcut]
cards:
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Thorn Verge: {type: Enchantment, cost: "{2}{B}", text: Attacking creatures get -1/-1.}
players:
  - name: Ann
    battlefield:
      - {id: cub, card: Hedge Cub}
  - name: Bob
    battlefield:
      - {id: caltrop, card: Thorn Verge}
actions:
  - attack: {cub: Bob}
expect:
  status: settled
  refused: []
  step: declare-attackers
  objects: {cub: {zone: graveyard}}
  passes: [["704.5f"]]
