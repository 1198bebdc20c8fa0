title: The second main phase adds no lore counter
note: Rule 714.3c is for the precombat main phase.
source: CR 714.3c
tags: [turn, near-miss]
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
  - advance: main2
expect:
  status: settled
  objects: {saga: {counters: {lore: 1}}}
  stack: []
