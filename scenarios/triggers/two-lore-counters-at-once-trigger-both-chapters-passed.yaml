title: Two lore counters at once trigger both chapters passed
note: Chapters II and III trigger, but not I (714.2b); then 704.5s applies.
source: CR 714.2b, 704.5s
tags: [triggers]
cards:
  The Miller's Tale of Woe:
    type: Enchantment — Saga
    cost: "{2}{W}"
    text: |-
      I — You gain 1 life.
      II — You gain 2 life.
      III — You gain 4 life.
players:
  - name: Ann
    battlefield:
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 1}}
  - name: Bob
actions:
  - counters: {to: saga, kind: lore, change: 2}
  - resolve: all
choices:
  - {ask: order, about: Ann, pick: ["saga#3", "saga#2"]}
expect:
  status: settled
  players: {Ann: {life: 26}}
  objects: {saga: {zone: graveyard}}
  passes: [["704.5s"]]
