title: Each player loses life for their own permanents
note: >-
  "They" is each player in turn.
source: CR 608.2f
tags: [stack, resolving]
cards:
  Odd Tide: {type: Sorcery, text: "Each player loses 7 life for each Crab they control."}
  Shore Crab: {type: Creature — Crab, power: 1, toughness: 3}
players:
  - name: Ann
    hand: [{id: spell, card: Odd Tide}]
    battlefield: [{card: Shore Crab, count: 2}]
  - name: Bob
    battlefield: [Shore Crab]
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
expect:
  players: {Ann: {life: 6}, Bob: {life: 13}}
