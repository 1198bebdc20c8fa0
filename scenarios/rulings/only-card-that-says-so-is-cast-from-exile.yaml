title: Only a card that says so is cast from exile
note: >-
  The Heckler has a permission of its own, and the Ox has none (601.3).
source: CR 601.3
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Undying Heckler:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 2
    toughness: 1
    text: You may cast this card from your graveyard or from exile.
players:
  - name: Ann
    exile:
      - {id: heckler, card: Undying Heckler}
      - {id: ox, card: Moor Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: ox}
  - cast: {player: Ann, object: heckler}
  - resolve: all
expect:
  refused: [1]
  objects: {heckler: {zone: battlefield}, ox: {zone: exile}}
