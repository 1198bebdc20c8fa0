title: A Saga that has lost its chapters stays
note: Rule 704.5s applies only to a Saga with a chapter ability.
source: CR 704.5s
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
  - {object: saga, text: loses all abilities}
expect:
  status: settled
  objects: {saga: {zone: battlefield}}
  passes: []
