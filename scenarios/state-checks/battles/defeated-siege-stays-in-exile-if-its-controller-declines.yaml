title: A defeated Siege stays in exile if its controller declines
note: Casting it is optional, but the exile is not (310.12b).
source: CR 310.12b
tags: [state-checks, battles]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate, protector: Bob, counters: {defense: 1}}
  - name: Bob
actions:
  - counters: {to: siege, kind: defense, change: -1}
  - resolve: all
choices:
  - {ask: may, about: siege, pick: false}
expect:
  status: settled
  objects: {siege: {zone: exile}}
  passes: []
