title: Only Auras, Equipment and Fortifications can be attached
note: The attempt does nothing (701.3b), so 704.5p has nothing to undo.
source: CR 701.3b, 704.5p
tags: [host-actions]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Quiet Vigil: {type: Enchantment, cost: "{W}"}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: cub, card: Hedge Cub}
      - {id: charm, card: Quiet Vigil}
  - name: Bob
actions:
  - attach: {object: cub, to: bear}
  - attach: {object: charm, to: bear}
expect:
  status: settled
  refused: []
  objects: {cub: {attachedTo: null}, charm: {attachedTo: null}}
  passes: []
