title: A Saga beyond its final chapter is sacrificed even if indestructible
note: "Rule 704.5s says \"greater than or equal\", and a sacrifice is not destruction (701.21a)."
source: CR 704.5s, 701.21a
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
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 5}}
  - name: Bob
effects:
  - {object: saga, text: gains indestructible}
expect:
  status: settled
  objects: {saga: {zone: graveyard}}
  passes: [["704.5s"]]
