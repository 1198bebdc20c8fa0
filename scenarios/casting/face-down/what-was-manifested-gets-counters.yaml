title: What was manifested gets the counters
note: It is the permanent that the card became (701.40a, 400.7j).
source: CR 701.40a, 400.7j
tags: [casting, face-down]
cards:
  Wild Shape: {type: Sorcery, cost: "{2}{G}", text: "Manifest the top card of your library, then put two +1/+1 counters on it."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: grown, card: Wild Shape}
    library:
      - {id: ox, card: Hill Ox}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: grown}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: battlefield, power: 4, toughness: 4, faceDown: true}
  unread: []
