title: Each exalted counter triggers for another creature that attacks alone
note: >-
  The Squire has exalted once for each counter (122.1b). All three instances trigger (113.2c) for the Newt that attacks
  alone (702.83a).
source: CR 122.1b, 113.2c, 702.83a
tags: [combat, attacking]
cards:
  Court Squire:
    type: Creature — Human
    cost: '{W}'
    power: 0
    toughness: 2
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
  objects: {newt: {power: 4, toughness: 4}}
