title: A defeated Siege is exiled and cast transformed
note: Its trigger exiles it and lets Ann cast the back face (310.12b), so 704.5v never applies.
source: CR 310.12b, 704.5v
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
  - damage: {to: siege, amount: 2}
  - resolve: all
choices:
  - {ask: may, about: siege, pick: true}
expect:
  status: settled
  objects: {siege: {zone: battlefield, face: back, power: 4, toughness: 4}}
  passes: []
