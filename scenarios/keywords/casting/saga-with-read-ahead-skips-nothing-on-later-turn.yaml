title: A Saga with read ahead skips nothing on a later turn
note: "Two counters at once trigger two chapters."
source: CR 702.155a
tags: [keywords]
cards:
  Skipped Tale: {type: Enchantment — Saga, cost: '{U}', text: "Read ahead\nI — You gain 1 life.\nII — You gain 2 life.\nIII — You gain 4 life."}
players:
  - name: Ann
    battlefield: [{id: tale, card: Skipped Tale, counters: {lore: 1}}]
  - name: Bob
actions:
  - counters: {to: tale, kind: lore, change: 2}
  - resolve: all
choices:
  - {ask: order, pick: ["tale#2", "tale#3"]}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 26}}
