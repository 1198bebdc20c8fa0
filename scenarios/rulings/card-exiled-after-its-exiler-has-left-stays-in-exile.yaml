title: A card exiled after its exiler has left stays in exile
note: >-
  The leaving trigger resolves first and finds nothing (607.2a). Then the entering trigger exiles the Ox for good.
source: CR 607.2a
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Amber Cell:
    type: Enchantment
    cost: '{1}{B}'
    text: |-
      When this enchantment enters, exile another target enchantment or creature.
      When this enchantment leaves the battlefield, return the exiled card to the battlefield under its owner's control.
players:
  - name: Ann
    hand:
      - {id: cell, card: Amber Cell}
  - name: Bob
    battlefield:
      - {id: ox, card: Moor Ox}
actions:
  - cast: {player: Ann, object: cell}
  - resolve: top
  - destroy: cell
  - resolve: all
expect:
  objects: {ox: {zone: exile}}
