title: A Siege taken by its protector needs another protector
note: Bob cannot protect his own Siege (310.12a), so he picks an opponent (704.5y).
source: CR 310.12a, 704.5y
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
      - {id: siege, card: Siege of Harrowgate, protector: Bob}
  - name: Bob
  - name: Cat
actions:
  - control: {object: siege, player: Bob}
choices:
  - {ask: protector, about: siege, pick: Cat}
expect:
  status: settled
  objects: {siege: {controller: Bob, protector: Cat}}
  passes: [["704.5y"]]
