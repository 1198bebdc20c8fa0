title: An ability is activated no more than twice a turn
note: The third time is refused (602.5b).
source: CR 602.5b
tags: [casting, activating]
cards:
  Pit Bat: {type: Creature — Bat, cost: "{B}", power: 0, toughness: 1, text: "{B}: This creature gets +1/+0 until end of turn. Activate no more than twice each turn."}
players:
  - name: Ann
    battlefield:
      - {id: twice, card: Pit Bat}
  - name: Bob
actions:
  - activate: {player: Ann, object: twice}
  - activate: {player: Ann, object: twice}
  - activate: {player: Ann, object: twice}
  - resolve: all
expect:
  status: settled
  refused: [3]
  objects:
    twice: {power: 2, toughness: 1}
  unread: []
