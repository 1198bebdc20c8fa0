title: A Class does not trigger again at a later level
note: >-
  The Class keeps its level 2 ability at level 3 (716.2a), but it became level 2 only once.
source: CR 716.2a, 603.2
tags: [triggers, near-miss]
cards:
  Bailiff Class:
    type: Enchantment — Class
    cost: '{B}'
    text: |-
      {1}{B}: Level 2
      When this Class becomes level 2, each opponent loses 3 life.
      {3}{B}: Level 3
      Creatures you control have menace.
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
  players: {Bob: {life: 17}}
