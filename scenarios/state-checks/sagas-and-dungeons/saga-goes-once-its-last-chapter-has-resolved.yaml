title: A Saga goes once its last chapter has resolved
note: With chapter III off the stack, 704.5s applies.
source: CR 704.5s
tags: [state-checks, sagas-and-dungeons]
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
  - counters: {to: saga, kind: lore, change: 1}
  - resolve: top
expect:
  status: settled
  players: {Ann: {life: 24}}
  objects: {saga: {zone: graveyard}}
  passes: [["704.5s"]]
