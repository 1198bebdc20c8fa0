title: Blight needs a creature
note: Without one the cost cannot be paid (701.68b).
source: CR 701.68b
tags: [casting, additional-costs, near-miss]
cards:
  Bog Pact: {type: Sorcery, cost: "{B}", text: "As an additional cost to cast this spell, blight 2.\nDraw a card."}
players:
  - name: Ann
    hand:
      - {id: blight, card: Bog Pact}
  - name: Bob
actions:
  - cast: {player: Ann, object: blight}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
