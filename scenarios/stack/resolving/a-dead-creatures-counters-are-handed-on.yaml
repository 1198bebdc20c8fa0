title: The counters of a dead creature are handed on as they were before the pass
note: >-
  Both kinds were on it when it died, since they cancel only in the same event (704.8).
source: CR 122.8, 704.8
tags: [stack, resolving]
cards:
  Molting Crab:
    type: Creature — Crab
    power: 0
    toughness: 0
    text: When this creature dies, put its counters on target Crab you control.
  Shore Crab: {type: Creature — Crab, power: 1, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {card: Molting Crab, counters: {"+1/+1": 1, "-1/-1": 2, tide: 7}}
      - {id: heir, card: Shore Crab}
  - name: Bob
actions:
  - resolve: all
expect:
  objects: {heir: {counters: {"-1/-1": 1, tide: 7}}}
