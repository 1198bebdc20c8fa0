title: '"Them" includes the creatures that were already untapped'
note: The second instruction is about all Crabs, not only those that the first could change (608.2c).
source: CR 608.2c
tags: [stack, resolving]
cards:
  Odd Tide: {type: Sorcery, text: Untap all Crabs. They get +0/+7 until end of turn.}
  Shore Crab: {type: Creature — Crab, power: 1, toughness: 3}
players:
  - name: Ann
    hand: [{id: spell, card: Odd Tide}]
    battlefield:
      - {id: resting, card: Shore Crab, tapped: true}
      - {id: ready, card: Shore Crab}
  - name: Bob
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
expect:
  objects: {resting: {tapped: false, toughness: 10}, ready: {toughness: 10}}
