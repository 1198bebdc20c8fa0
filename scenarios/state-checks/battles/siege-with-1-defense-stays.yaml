title: A Siege with 1 defense stays
note: Damage removes three of four counters (120.3h), short of 704.5v.
source: CR 120.3h, 704.5v
tags: [state-checks, battles, near-miss]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate, protector: Bob}
  - name: Bob
actions:
  - damage: {to: siege, amount: 3}
expect:
  status: settled
  objects: {siege: {zone: battlefield, counters: {defense: 1}}}
  stack: []
  passes: []
