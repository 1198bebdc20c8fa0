title: Indestructible does not save a planeswalker without loyalty
note: Rule 704.5i does not destroy, so neither 702.12b nor regeneration applies.
source: CR 704.5i, 702.12b
tags: [state-checks, planeswalkers]
cards:
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
players:
  - name: Ann
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader", counters: {loyalty: 0}, regenerationShields: 1}
  - name: Bob
effects:
  - {object: walker, text: gains indestructible}
expect:
  status: settled
  objects: {walker: {zone: graveyard}}
  passes: [["704.5i"]]
