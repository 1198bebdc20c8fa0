title: Lifelink gains the whole amount for the source's controller
note: Damage beyond lethal counts (120.3f), and the life goes to the controller, not the owner.
source: CR 120.3f
tags: [damage]
cards:
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: leech, card: Abbey Leech, owner: Bob}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub}
actions:
  - damage: {source: leech, to: cub, amount: 3}
expect:
  status: settled
  players: {Ann: {life: 23}, Bob: {life: 20}}
  objects: {cub: {zone: graveyard}}
