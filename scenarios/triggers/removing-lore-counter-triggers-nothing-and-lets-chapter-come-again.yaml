title: Removing a lore counter triggers nothing and lets a chapter come again
note: A chapter triggers when counters are put on (714.2b).
source: CR 714.2b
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
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 2}}
  - name: Bob
actions:
  - counters: {to: saga, kind: lore, change: -1}
  - counters: {to: saga, kind: lore, change: 1}
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 22}}
  objects: {saga: {zone: battlefield}}
