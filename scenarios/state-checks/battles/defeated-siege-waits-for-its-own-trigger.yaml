title: A defeated Siege waits for its own trigger
note: Removing the last counter triggers its intrinsic ability (310.12b), which holds off 704.5v.
source: CR 310.12b, 704.5v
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
  - damage: {to: siege, amount: 4}
expect:
  status: settled
  objects: {siege: {zone: battlefield}}
  stack: [siege]
  passes: []
