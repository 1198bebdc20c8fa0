title: A cost that cannot be paid refuses the activation
note: There is no creature to sacrifice and too little life (118.3, 119.4).
source: CR 118.3, 119.4
tags: [stack, costs]
cards:
  Bone Grinder: {type: Artifact, cost: "{2}", text: "Sacrifice a creature: Draw a card."}
  Red Ink Ledger: {type: Artifact, cost: "{2}", text: "Pay 3 life: Draw a card."}
players:
  - name: Ann
    life: 2
    battlefield:
      - {id: eater, card: Bone Grinder}
      - {id: pact2, card: Red Ink Ledger}
  - name: Bob
actions:
  - activate: {player: Ann, object: eater}
  - activate: {player: Ann, object: pact2}
expect:
  status: settled
  refused: [1, 2]
  players: {Ann: {life: 2}}
  stack: []
