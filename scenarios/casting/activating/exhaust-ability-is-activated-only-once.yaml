title: An exhaust ability is activated only once
note: A later turn does not renew it (702.177a).
source: CR 702.177a
tags: [casting, activating]
cards:
  Spent Racer: {type: Creature — Pilot, cost: "{R}", power: 1, toughness: 1, text: "Exhaust — {2}: Put a +1/+1 counter on this creature."}
players:
  - name: Ann
    battlefield:
      - {id: exh, card: Spent Racer}
  - name: Bob
actions:
  - activate: {player: Ann, object: exh}
  - resolve: all
  - advance: {turn: 3, step: main1}
  - activate: {player: Ann, object: exh}
expect:
  status: settled
  refused: [4]
  objects:
    exh: {power: 2, toughness: 2}
  unread: []
