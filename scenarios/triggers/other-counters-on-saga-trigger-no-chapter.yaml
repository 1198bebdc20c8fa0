title: Other counters on a Saga trigger no chapter
note: Only lore counters do (714.2b), and only on that Saga.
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
      - {id: first, card: The Miller's Tale of Woe, counters: {lore: 1}}
      - {id: second, card: The Miller's Tale of Woe, counters: {lore: 2}}
  - name: Bob
actions:
  - counters: {to: first, kind: charge, change: 1}
  - counters: {to: first, kind: lore, change: 1}
expect:
  status: settled
  stack: [first]
