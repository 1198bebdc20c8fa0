title: Each player chooses among their own permanents
note: >-
  Ann picks one of her two Crabs. Bob has only one, so he is not asked (101.4).
source: CR 101.4, 608.2d
tags: [stack, choosing]
cards:
  Odd Tide: {type: Sorcery, text: "Each player returns a Crab they control to its owner's hand."}
  Shore Crab: {type: Creature — Crab, power: 1, toughness: 3}
players:
  - name: Ann
    hand: [{id: spell, card: Odd Tide}]
    battlefield: [{id: crab, card: Shore Crab, count: 2}]
  - name: Bob
    battlefield: [{id: other, card: Shore Crab}]
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
choices:
  - {ask: choose, about: Ann, pick: [crab-2]}
expect:
  status: settled
  objects: {crab-1: {zone: battlefield}, crab-2: {zone: hand}, other: {zone: hand}}
