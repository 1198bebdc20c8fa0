title: A phased-out planeswalker without loyalty stays
note: It is treated as not existing (702.26b), so 704.5i waits.
source: CR 702.26b, 704.5i
tags: [state-checks, planeswalkers, near-miss]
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
      - {id: walker, card: "Ysolde, Tide Reader", counters: {loyalty: 0}, phasedOut: true}
  - name: Bob
expect:
  status: settled
  objects: {walker: {zone: battlefield}}
  passes: []
