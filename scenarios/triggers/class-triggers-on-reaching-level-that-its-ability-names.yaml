title: A Class triggers on reaching the level that its ability names
note: >-
  The level becomes 2 and then 3 (716.2a). Only the second change matches the trigger (603.2), so Bob loses 4 life once.
source: CR 716.2a, 603.2
tags: [triggers]
cards:
  Bailiff Class:
    type: Enchantment — Class
    cost: '{B}'
    text: |-
      {1}{B}: Level 2
      Creatures you control have menace.
      {3}{B}: Level 3
      When this Class becomes level 3, each opponent loses 4 life.
players:
  - name: Ann
    battlefield:
      - {id: class, card: Bailiff Class}
  - name: Bob
actions:
  - activate: {player: Ann, object: class, ability: 1}
  - resolve: all
  - activate: {player: Ann, object: class, ability: 2}
  - resolve: all
expect:
  refused: []
  players: {Bob: {life: 16}}
