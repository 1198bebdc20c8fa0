title: A Saga one chapter short stays
note: Two lore counters are below the final chapter number (714.2d, 704.5s).
source: CR 714.2d, 704.5s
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
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 2, charge: 1}}
  - name: Bob
expect:
  status: settled
  objects: {saga: {zone: battlefield}}
  passes: []
