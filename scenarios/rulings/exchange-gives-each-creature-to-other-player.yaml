title: An exchange gives each creature to the other player
note: >-
  Each player gains control of what the other had (701.12b).
source: CR 701.12b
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
  Market Swap:
    type: Instant
    cost: '{1}{R}'
    text: Exchange control of two target creatures.
players:
  - name: Ann
    battlefield:
      - {id: toad, card: Fen Toad}
    hand:
      - {id: swap, card: Market Swap}
  - name: Bob
    battlefield:
      - {id: ox, card: Moor Ox}
actions:
  - cast: {player: Ann, object: swap, targets: [toad, ox]}
  - resolve: all
expect:
  objects: {toad: {controller: Bob}, ox: {controller: Ann}}
