title: An attack elsewhere does not delay choosing a protector
note: Only creatures attacking that battle hold off 704.5x.
source: CR 704.5x
tags: [state-checks, battles]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate}
      - {id: bear, card: Bramble Bruin, attacking: Bob, tapped: true}
  - name: Bob
turn: {step: declare-blockers}
expect:
  status: settled
  objects: {siege: {protector: Bob}}
  passes: [["704.5x"]]
