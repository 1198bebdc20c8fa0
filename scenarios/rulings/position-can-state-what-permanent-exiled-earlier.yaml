title: A position can state what a permanent exiled earlier
note: >-
  The effect links the Ox to the Cell (607.2a), so it returns and the Toad does not.
source: CR 607.2a
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Fen Toad:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 1
    toughness: 1
  Amber Cell:
    type: Enchantment
    cost: '{1}{B}'
    text: |-
      When this enchantment enters, exile another target enchantment or creature.
      When this enchantment leaves the battlefield, return the exiled card to the battlefield under its owner's control.
players:
  - name: Ann
    battlefield:
      - {id: cell, card: Amber Cell}
  - name: Bob
    exile:
      - {id: ox, card: Moor Ox}
      - {id: toad, card: Fen Toad}
effects:
  - {object: ox, source: cell, text: is linked to the source}
actions:
  - destroy: cell
  - resolve: all
expect:
  objects: {ox: {zone: battlefield}, toad: {zone: exile}}
