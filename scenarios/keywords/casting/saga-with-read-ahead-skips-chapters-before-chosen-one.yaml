title: A Saga with read ahead skips the chapters before the chosen one
note: "Only the second triggers."
source: CR 702.155a
tags: [keywords]
cards:
  Skipped Tale: {type: Enchantment — Saga, cost: '{U}', text: "Read ahead\nI — You gain 1 life.\nII — You gain 2 life.\nIII — You gain 4 life."}
players:
  - name: Ann
    hand: [{id: tale, card: Skipped Tale}]
  - name: Bob
actions:
  - cast: {player: Ann, object: tale}
  - resolve: all
choices:
  - {ask: number, pick: 2}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 22}}
  objects: {tale: {counters: {lore: 2}}}
