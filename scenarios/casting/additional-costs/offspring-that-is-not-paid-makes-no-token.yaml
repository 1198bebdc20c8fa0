title: Offspring that is not paid makes no token
note: Its ability does not trigger (702.175a).
source: CR 702.175a
tags: [casting, additional-costs, near-miss]
cards:
  Burrow Mother: {type: Creature — Rabbit, cost: "{2}{G}", power: 3, toughness: 3, text: "Offspring {1}"}
players:
  - name: Ann
    hand:
      - {id: offs, card: Burrow Mother}
  - name: Bob
actions:
  - cast: {player: Ann, object: offs}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {battlefield: 1}
  unread: []
