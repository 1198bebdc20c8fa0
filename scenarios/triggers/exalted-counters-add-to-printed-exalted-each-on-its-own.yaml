title: Exalted counters add to printed exalted, each on its own
note: >-
  The Squire has exalted once in print and once for each counter (122.1b). All four instances trigger (113.2c) for the
  Newt that attacks alone (702.83a).
source: CR 122.1b, 113.2c, 702.83a
tags: [combat, attacking]
cards:
  Court Squire:
    type: Creature — Human
    cost: '{W}'
    power: 0
    toughness: 2
    text: Exalted
  Pond Newt:
    type: Creature — Salamander
    cost: '{U}'
    power: 1
    toughness: 1
players:
  - name: Ann
    battlefield:
      - {id: squire, card: Court Squire, counters: {exalted: 3}}
      - {id: newt, card: Pond Newt}
  - name: Bob
actions:
  - attack: {newt: Bob}
  - resolve: all
expect:
  objects: {newt: {power: 5, toughness: 5}}
