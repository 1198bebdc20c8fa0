title: An unprotected Siege waits for a choice among opponents
note: Its controller, Bob, must pick Ann or Cat (704.5x).
source: CR 704.5x
tags: [state-checks, battles]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: siege, card: Siege of Harrowgate}
  - name: Cat
expect:
  status: waiting
  question: {ask: protector, about: siege, player: Bob}
