title: Lore counters on an enchantment that is no Saga do nothing
note: It has a chapter ability, but 704.5s and 714.3c are for Sagas.
source: CR 704.5s, 714.3c
tags: [state-checks, sagas-and-dungeons, near-miss]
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
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 3}, type: Enchantment}
  - name: Bob
turn: {number: 3, step: draw}
actions:
  - advance: main1
expect:
  status: settled
  objects: {saga: {zone: battlefield, counters: {lore: 3}}}
  passes: []
