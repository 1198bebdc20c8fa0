title: Another Saga's chapter does not hold a finished Saga
note: Only its own chapter abilities delay 704.5s.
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
      - {id: done, card: The Miller's Tale of Woe, counters: {lore: 3}}
      - {id: fresh, card: The Miller's Tale of Woe, counters: {lore: 1}}
  - name: Bob
stack:
  - {source: fresh, controller: Ann, kind: triggered, text: I — You gain 1 life.}
expect:
  status: settled
  objects: {done: {zone: graveyard}, fresh: {zone: battlefield}}
  stack: [fresh]
  passes: [["704.5s"]]
