title: Undying cannot return a card that cannot enter
note: >-
  The trigger resolves, but the prohibition wins (101.2).
source: CR 101.2, 702.93a
tags: [rulings]
cards:
  Sealed Barrow:
    type: Enchantment
    cost: '{1}{B}'
    text: Creature cards in graveyards can't enter the battlefield.
  Thicket Pup:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 1
    toughness: 2
    text: Undying
players:
  - name: Ann
    battlefield:
      - {id: pup, card: Thicket Pup, damage: 2}
  - name: Bob
    battlefield:
      - {id: barrow, card: Sealed Barrow}
actions:
  - resolve: all
expect:
  objects: {pup: {zone: graveyard}}
  stack: []
