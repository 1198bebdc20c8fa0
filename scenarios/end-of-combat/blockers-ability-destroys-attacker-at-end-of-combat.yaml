title: A blocker's ability destroys the attacker at end of combat
note: The block creates a delayed trigger (603.7a), which fires after damage (511.2).
source: CR 603.7a, 511.2
tags: [end-of-combat]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Slow Basilisk:
    type: Creature — Basilisk
    cost: "{3}{G}"
    power: 0
    toughness: 7
    text: Whenever this creature blocks a creature, destroy that creature at end of combat.
players:
  - name: Ann
    battlefield:
      - {id: giant, card: Quarry Lout}
  - name: Bob
    battlefield:
      - {id: basilisk, card: Slow Basilisk}
actions:
  - attack: {giant: Bob}
  - block: {basilisk: giant}
  - advance: main2
expect:
  status: settled
  refused: []
  objects: {giant: {zone: graveyard}, basilisk: {damage: 4}}
