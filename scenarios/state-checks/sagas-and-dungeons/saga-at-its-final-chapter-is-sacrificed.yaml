title: A Saga at its final chapter is sacrificed
note: Three lore counters and no chapter ability pending satisfy 704.5s.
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
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 3}}
  - name: Bob
expect:
  status: settled
  objects: {saga: {zone: graveyard}}
  passes: [["704.5s"]]
