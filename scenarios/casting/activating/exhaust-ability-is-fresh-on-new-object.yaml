title: An exhaust ability is fresh on a new object
note: The permanent has no memory of its past (400.7).
source: CR 400.7
tags: [casting, activating, near-miss]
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
  - move: {object: exh, to: exile}
  - move: {object: exh, to: battlefield}
  - activate: {player: Ann, object: exh}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    exh: {power: 2, toughness: 2}
  unread: []
