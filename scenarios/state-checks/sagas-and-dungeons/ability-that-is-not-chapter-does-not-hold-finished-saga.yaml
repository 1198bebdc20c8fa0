title: An ability that is not a chapter does not hold a finished Saga
note: The exception in 704.5s is for chapter abilities alone.
source: CR 704.5s
tags: [state-checks, sagas-and-dungeons]
cards:
  Annals of the Ferry:
    type: Enchantment — Saga
    cost: "{2}{W}"
    text: |-
      I, II — You gain 1 life.
      Whenever you draw a card, you gain 1 life.
players:
  - name: Ann
    battlefield:
      - {id: saga2, card: Annals of the Ferry, counters: {lore: 2}}
  - name: Bob
stack:
  - {source: saga2, controller: Ann, kind: triggered, text: "Whenever you draw a card, you gain 1 life."}
expect:
  status: settled
  objects: {saga2: {zone: graveyard}}
  stack: [saga2]
  passes: [["704.5s"]]
