title: A Siege with no defense and nothing pending goes to the graveyard
note: No ability of its own has triggered, so 704.5v applies.
source: CR 704.5v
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
      - {id: siege, card: Siege of Harrowgate, counters: {defense: 0}, protector: Bob}
  - name: Bob
expect:
  status: settled
  objects: {siege: {zone: graveyard}}
  passes: [["704.5v"]]
