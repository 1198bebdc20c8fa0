title: A battle under attack gets no new protector yet
note: Rule 704.5x waits while a creature is attacking the battle.
source: CR 704.5x
tags: [state-checks, battles, near-miss]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate}
      - {id: bear, card: Bramble Bruin, attacking: siege, tapped: true}
  - name: Bob
  - name: Cat
turn: {step: declare-blockers}
expect:
  status: settled
  objects: {siege: {zone: battlefield, protector: null}}
  passes: []
