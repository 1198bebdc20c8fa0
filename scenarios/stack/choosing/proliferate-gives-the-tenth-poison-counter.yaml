title: Proliferating can give the tenth poison counter
note: >-
  Ann chooses Bob and leaves out her own shrunken Crab (701.34a).
source: CR 701.34a, 704.5c
tags: [stack, choosing]
cards:
  Odd Tide: {type: Sorcery, text: "Proliferate."}
  Shore Crab: {type: Creature — Crab, power: 1, toughness: 3}
players:
  - name: Ann
    hand: [{id: spell, card: Odd Tide}]
    battlefield: [{id: crab, card: Shore Crab, counters: {"-1/-1": 2}}]
  - name: Bob
    counters: {poison: 9}
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
choices:
  - {ask: choose, pick: [Bob]}
expect:
  winners: [Ann]
  objects: {crab: {counters: {"-1/-1": 2}}}
