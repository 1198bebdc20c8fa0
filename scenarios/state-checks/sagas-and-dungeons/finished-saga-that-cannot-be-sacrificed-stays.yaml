title: A finished Saga that cannot be sacrificed stays
note: The sacrifice of 704.5s is impossible (101.2), and the game goes on.
source: CR 704.5s, 101.2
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
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 3}}
  - name: Bob
effects:
  - {object: saga, text: can't be sacrificed}
expect:
  status: settled
  result: ongoing
  objects: {saga: {zone: battlefield}}
  passes: []
