title: A creature taken on another's turn is still summoning sick for tap costs
note: Bob has not controlled it since his own turn began (302.6), even after Cat's turn starts.
source: CR 302.6
tags: [turn]
cards:
  Spark Tender:
    type: Creature — Wizard
    cost: "{2}{R}"
    power: 1
    toughness: 1
    text: "{T}: This creature deals 1 damage to any target."
players:
  - name: Ann
    battlefield:
      - {id: pinger, card: Spark Tender}
  - name: Bob
  - name: Cat
turn: {number: 2, active: Bob}
actions:
  - control: {object: pinger, player: Bob}
  - advance: upkeep
  - pass: Cat
  - pass: Ann
  - activate: {player: Bob, object: pinger, targets: [Ann]}
expect:
  status: settled
  refused: [5]
