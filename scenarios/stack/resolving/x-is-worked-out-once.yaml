title: X is worked out once for the whole sentence
note: >-
  X is 2. The new Crabs do not raise the life gained (608.2h).
source: CR 608.2h
tags: [stack, resolving]
cards:
  Odd Tide: {type: Sorcery, text: "Create X 0/7 blue Crab creature tokens and you gain X life, where X is the number of Crabs you control."}
  Shore Crab: {type: Creature — Crab, power: 1, toughness: 3}
players:
  - name: Ann
    hand: [{id: spell, card: Odd Tide}]
    battlefield: [{card: Shore Crab, count: 2}]
  - name: Bob
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
expect:
  players: {Ann: {life: 22, battlefield: 4}}
