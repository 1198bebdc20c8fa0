title: A tap cost needs an untapped creature that is not summoning sick
note: The first is tapped (107.5) and the second is new (302.6); the third pays by tapping.
source: CR 107.5, 302.6
tags: [stack, costs]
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
      - {id: spent, card: Spark Tender, tapped: true}
      - {id: fresh, card: Spark Tender, summoningSick: true}
      - {id: ready, card: Spark Tender}
  - name: Bob
actions:
  - activate: {player: Ann, object: spent, targets: [Bob]}
  - activate: {player: Ann, object: fresh, targets: [Bob]}
  - activate: {player: Ann, object: ready, targets: [Bob]}
expect:
  status: settled
  refused: [1, 2]
  objects: {ready: {tapped: true}}
  stack: [ready]
