title: An unprotected Siege gets the only opponent without a question
note: Bob is the one legal choice (310.12a, 704.5x).
source: CR 310.12a, 704.5x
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
      - {id: siege, card: Siege of Harrowgate}
  - name: Bob
expect:
  status: settled
  objects: {siege: {protector: Bob}}
  passes: [["704.5x"]]
