title: An effect lets equip be activated as an instant
note: It lifts the timing of 702.6a.
source: CR 702.6a
tags: [casting, activating]
turn: {step: upkeep}
cards:
  Quick Squire: {type: Creature — Soldier, cost: "{W}", power: 1, toughness: 1, text: You may activate equip abilities any time you could cast an instant.}
  Plain Blade: {type: Artifact — Equipment, cost: "{1}", text: "Equipped creature gets +1/+0.\nEquip {1}"}
players:
  - name: Ann
    battlefield:
      - {id: squire, card: Quick Squire}
      - {id: blade, card: Plain Blade}
  - name: Bob
actions:
  - activate: {player: Ann, object: blade, targets: [squire]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    squire: {power: 2, toughness: 1}
  unread: []
