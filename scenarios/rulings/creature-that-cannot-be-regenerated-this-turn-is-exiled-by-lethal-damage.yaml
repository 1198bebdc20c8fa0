title: A creature that cannot be regenerated this turn is exiled by lethal damage
note: >-
  The shield does not apply (701.19c), and the death is replaced.
source: CR 701.19c, 704.5g
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Cinder Lance:
    type: Instant
    cost: '{1}{R}'
    text: This spell deals 3 damage to any target. If it's a creature, it can't be regenerated this turn, and if it would
      die this turn, exile it instead.
players:
  - name: Ann
    hand:
      - {id: lance, card: Cinder Lance}
  - name: Bob
    battlefield:
      - {id: ox, card: Moor Ox, regenerationShields: 1}
actions:
  - cast: {player: Ann, object: lance, targets: [ox]}
  - resolve: all
expect:
  objects: {ox: {zone: exile}}
