title: A moved Siege enters with defense counters and a protector
note: Both are settled as it enters (310.4b, 310.9a), without a state-based action.
source: CR 310.4b, 310.9a
tags: [host-actions]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: siege, card: Siege of Harrowgate}
  - name: Bob
  - name: Cat
actions:
  - move: {object: siege, to: battlefield}
choices:
  - {ask: protector, about: siege, pick: Cat}
expect:
  status: settled
  objects: {siege: {zone: battlefield, counters: {defense: 4}, protector: Cat}}
  passes: []
