title: Paying the last life loses before the ability resolves
note: The payment is legal (119.4), and 704.5a is checked before anyone gets priority.
source: CR 119.4, 704.5a
tags: [stack, costs]
cards:
  Red Ink Ledger: {type: Artifact, cost: "{2}", text: "Pay 3 life: Draw a card."}
players:
  - name: Ann
    life: 3
    battlefield:
      - {id: pact2, card: Red Ink Ledger}
  - name: Bob
actions:
  - activate: {player: Ann, object: pact2}
expect:
  result: win
  winners: [Bob]
  refused: []
  passes: [["704.5a"]]
