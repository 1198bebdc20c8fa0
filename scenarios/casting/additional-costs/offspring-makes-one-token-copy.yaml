title: Offspring makes one token copy
note: The token makes no more (702.175a).
source: CR 702.175a
tags: [casting, additional-costs]
cards:
  Burrow Mother: {type: Creature — Rabbit, cost: "{2}{G}", power: 3, toughness: 3, text: "Offspring {1}"}
players:
  - name: Ann
    hand:
      - {id: offs, card: Burrow Mother}
  - name: Bob
actions:
  - cast: {player: Ann, object: offs, with: [offspring]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    offs: {power: 3, toughness: 3}
  players:
    Ann: {battlefield: 2}
  unread: []
