title: Exile instead covers only the stated color
note: >-
  The green Ox is exiled (614.1a), and the white Sexton, which dies with it, is not.
source: CR 614.1a
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Chapel Sexton:
    type: Creature — Beast
    cost: '{W}'
    power: 1
    toughness: 3
    text: If a green permanent, spell, or card not on the battlefield would be put into a graveyard, exile it instead.
players:
  - name: Ann
    battlefield:
      - {id: sexton, card: Chapel Sexton, damage: 3}
  - name: Bob
    battlefield:
      - {id: ox, card: Moor Ox, damage: 3}
expect:
  objects: {ox: {zone: exile}, sexton: {zone: graveyard}}
