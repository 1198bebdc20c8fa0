title: An opponent's spell cannot force a protected player to sacrifice
note: >-
  Bob's effect stops Ann's spell from making him sacrifice (101.2). Hers does not stop her own spell.
source: CR 101.2, 701.21a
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
  Oath of Keeping:
    type: Enchantment
    cost: '{1}{B}'
    text: Spells and abilities your opponents control can't cause you to sacrifice permanents.
  Cull the Weak Herd:
    type: Instant
    cost: '{1}{R}'
    text: Each player sacrifices a creature of their choice.
players:
  - name: Ann
    battlefield:
      - {id: hers, card: Oath of Keeping}
      - {id: toad, card: Fen Toad}
    hand:
      - {id: cull, card: Cull the Weak Herd}
  - name: Bob
    battlefield:
      - {id: his, card: Oath of Keeping}
      - {id: ox, card: Moor Ox}
actions:
  - cast: {player: Ann, object: cull}
  - resolve: all
expect:
  objects: {toad: {zone: graveyard}, ox: {zone: battlefield}}
