title: A permanent that has stopped being a battle keeps its protector
note: The designation stays (310.9g), but 704.5y checks only battles.
source: CR 310.9g, 704.5y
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
  - effect: {object: siege, text: becomes an enchantment}
expect:
  status: settled
  objects: {siege: {zone: battlefield, protector: Bob}}
  passes: []
