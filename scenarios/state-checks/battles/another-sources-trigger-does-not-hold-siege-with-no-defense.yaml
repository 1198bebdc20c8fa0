title: Another source's trigger does not hold a Siege with no defense
note: Only its own ability delays 704.5v.
source: CR 704.5v
tags: [state-checks, battles]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate, counters: {defense: 0}, protector: Bob}
    graveyard:
      - {id: martyr, card: Wayside Martyr}
  - name: Bob
stack:
  - {source: martyr, controller: Ann, kind: triggered, text: "When this creature dies, you gain 2 life."}
expect:
  status: settled
  objects: {siege: {zone: graveyard}}
  passes: [["704.5v"]]
