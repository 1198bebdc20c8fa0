title: A Siege keeps a protector who is still an opponent
note: Bob is an opponent of the new controller too, so 704.5y does not apply.
source: CR 704.5y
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
  - name: Cat
actions:
  - control: {object: siege, player: Cat}
expect:
  status: settled
  objects: {siege: {controller: Cat, protector: Bob}}
  passes: []
