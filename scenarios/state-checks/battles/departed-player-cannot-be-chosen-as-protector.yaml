title: A departed player cannot be chosen as protector
note: With Cat gone, Bob is the only choice under 704.5x and 704.5y.
source: CR 704.5x, 704.5y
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
      - {id: first, card: Siege of Harrowgate}
      - {id: second, card: Siege of Harrowgate, protector: Ann}
  - name: Bob
  - {name: Cat, lost: true}
expect:
  status: settled
  objects: {first: {protector: Bob}, second: {protector: Bob}}
  passes: [["704.5x", "704.5y"]]
