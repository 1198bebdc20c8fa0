title: A team-mate cannot protect a Siege
note: A team-mate is no opponent (102.3, 310.12a), so 704.5y has Ann choose again.
source: CR 102.3, 310.12a, 704.5y
tags: [state-checks, battles]
variants: [two-headed-giant]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
players:
  - name: Ann
    team: North
    battlefield:
      - {id: siege, card: Siege of Harrowgate, protector: Bob}
  - {name: Bob, team: North}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
choices:
  - {ask: protector, about: siege, pick: Dan}
expect:
  status: settled
  objects: {siege: {protector: Dan}}
  passes: [["704.5y"]]
