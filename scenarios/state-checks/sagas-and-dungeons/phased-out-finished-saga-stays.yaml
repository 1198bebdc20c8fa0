title: A phased-out finished Saga stays
note: Rule 704.5s does not see it (702.26b).
source: CR 704.5s, 702.26b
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
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 3}, phasedOut: true}
  - name: Bob
expect:
  status: settled
  objects: {saga: {zone: battlefield}}
  passes: []
