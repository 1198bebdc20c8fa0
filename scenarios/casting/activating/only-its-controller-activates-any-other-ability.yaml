title: Only its controller activates any other ability
note: That is the default (602.2).
source: CR 602.2
tags: [casting, activating, near-miss]
cards:
  Tea Monk: {type: Creature — Monk, cost: "{W}", power: 1, toughness: 1, text: "{2}: You gain 1 life."}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: monk, card: Tea Monk}
actions:
  - activate: {player: Ann, object: monk}
expect:
  status: settled
  refused: [1]
  unread: []
