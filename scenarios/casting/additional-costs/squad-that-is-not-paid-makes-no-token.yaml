title: Squad that is not paid makes no token
note: Its ability does not trigger (702.157a).
source: CR 702.157a
tags: [casting, additional-costs, near-miss]
cards:
  Line Trooper: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 2, text: "Squad {2}"}
players:
  - name: Ann
    hand:
      - {id: squad, card: Line Trooper}
  - name: Bob
actions:
  - cast: {player: Ann, object: squad}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {battlefield: 1}
  unread: []
