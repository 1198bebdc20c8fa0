title: A Saga that left and returned is not held by its old chapter
note: The ability's source was the old object (400.7), so 704.5s looks only at the new one, which starts again.
source: CR 400.7, 704.5s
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
  - counters: {to: saga, kind: lore, change: 1}
  - together:
      - {move: {object: saga, to: exile}}
      - {move: {object: saga, to: battlefield}}
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 25}}
  objects: {saga: {zone: battlefield, counters: {lore: 1}}}
  passes: []
