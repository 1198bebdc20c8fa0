title: Squad makes a token for each payment
note: The tokens were not cast, and make no more (702.157a).
source: CR 702.157a
tags: [casting, additional-costs]
cards:
  Line Trooper: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 2, text: "Squad {2}"}
players:
  - name: Ann
    hand:
      - {id: squad, card: Line Trooper}
  - name: Bob
actions:
  - cast: {player: Ann, object: squad, with: [squad, squad]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {battlefield: 3}
  unread: []
