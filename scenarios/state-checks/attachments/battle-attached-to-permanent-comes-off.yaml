title: A battle attached to a permanent comes off
note: A battle can never be attached (310.10, 704.5p).
source: CR 310.10, 704.5p
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: siege, card: Siege of Harrowgate, attachedTo: bear, protector: Bob}
  - name: Bob
expect:
  status: settled
  objects: {siege: {zone: battlefield, attachedTo: null}}
  passes: [["704.5p"]]
