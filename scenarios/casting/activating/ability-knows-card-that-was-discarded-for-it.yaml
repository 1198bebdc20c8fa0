title: An ability knows the card that was discarded for it
note: Its cost moved that card (400.7j).
source: CR 400.7j
tags: [casting, activating]
cards:
  Rash Throw: {type: Artifact, cost: "{2}", text: "Discard a card: You gain life equal to the discarded card's mana value."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: fling, card: Rash Throw}
    hand:
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - activate: {player: Ann, object: fling}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 24}
  unread: []
