title: A card is manifested from the hand
note: It enters face down (701.40a).
source: CR 701.40a
tags: [casting, face-down]
cards:
  Blank Scroll: {type: Artifact, cost: "{3}", text: "{T}: Manifest a card from your hand."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: scroll, card: Blank Scroll}
    hand:
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - activate: {player: Ann, object: scroll}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: battlefield, faceDown: true}
  unread: []
