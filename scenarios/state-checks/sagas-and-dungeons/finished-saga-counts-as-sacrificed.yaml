title: A finished Saga counts as sacrificed
note: Rule 704.5s has its controller sacrifice it, which triggers abilities that watch for that (701.21a).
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
  Tithe Altar: {type: Artifact, cost: "{2}", text: "Whenever you sacrifice a permanent, you gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 3}}
      - {id: altar, card: Tithe Altar}
  - name: Bob
expect:
  status: settled
  objects: {saga: {zone: graveyard}}
  stack: [altar]
  passes: [["704.5s"]]
