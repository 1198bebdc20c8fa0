title: An Aura that needs another Aura falls off without it
note: >-
  The one on the Ox has company. The one on the Toad does not count itself (704.5m).
source: CR 704.5m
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
  Second Coat:
    type: Enchantment — Aura
    cost: '{1}{B}'
    text: Enchant creature with another Aura attached to it
  First Coat:
    type: Enchantment — Aura
    cost: '{1}{B}'
    text: Enchant creature
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Moor Ox}
      - {id: toad, card: Fen Toad}
      - {id: first, card: First Coat, attachedTo: ox}
      - {id: kept, card: Second Coat, attachedTo: ox}
      - {id: lone, card: Second Coat, attachedTo: toad}
  - name: Bob
expect:
  objects: {kept: {zone: battlefield}, lone: {zone: graveyard}}
