title: Any player may activate an ability that says so
note: Whoever activates it controls it (602.2, 602.2a).
source: CR 602.2, 602.2a
tags: [casting, activating]
cards:
  Public Well: {type: Artifact, cost: "{2}", text: "{1}: Draw a card. Any player may activate this ability."}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: anyp, card: Public Well}
actions:
  - activate: {player: Ann, object: anyp}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {hand: 1}
    Bob: {hand: 0}
  unread: []
