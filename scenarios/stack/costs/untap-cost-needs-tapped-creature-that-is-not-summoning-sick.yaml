title: An untap cost needs a tapped creature that is not summoning sick
note: The first is already untapped (107.6) and the second is new (302.6).
source: CR 107.6, 302.6
tags: [stack, costs]
cards:
  Coiled Tumbler: {type: Creature — Human, cost: "{1}{W}", power: 1, toughness: 1, text: "{Q}: You gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: idle, card: Coiled Tumbler}
      - {id: fresh, card: Coiled Tumbler, tapped: true, summoningSick: true}
      - {id: ready, card: Coiled Tumbler, tapped: true}
  - name: Bob
actions:
  - activate: {player: Ann, object: idle}
  - activate: {player: Ann, object: fresh}
  - activate: {player: Ann, object: ready}
expect:
  status: settled
  refused: [1, 2]
  objects: {ready: {tapped: false}}
  stack: [ready]
