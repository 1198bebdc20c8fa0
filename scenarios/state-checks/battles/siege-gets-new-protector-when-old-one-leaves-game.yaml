title: A Siege gets a new protector when the old one leaves the game
note: Bob loses (704.5a), and Ann picks Dan in the next pass (704.5x).
source: CR 704.5a, 704.5x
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
  - {name: Bob, life: 0}
  - name: Cat
  - name: Dan
choices:
  - {ask: protector, about: siege, pick: Dan}
expect:
  status: settled
  objects: {siege: {zone: battlefield, protector: Dan}}
  passes: [["704.5a"], ["704.5x"]]
