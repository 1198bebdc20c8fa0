title: A Saga stays while its last chapter is on the stack
note: The third counter triggers chapter III (714.2b), which holds off 704.5s.
source: CR 714.2b, 704.5s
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
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 2}}
  - name: Bob
actions:
  - counters: {to: saga, kind: lore, change: 1}
expect:
  status: settled
  objects: {saga: {zone: battlefield, counters: {lore: 3}}}
  stack: [saga]
  passes: []
