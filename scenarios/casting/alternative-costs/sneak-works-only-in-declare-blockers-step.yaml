title: Sneak works only in the declare blockers step
note: It is too early before that (702.190a).
source: CR 702.190a
tags: [casting, alternative-costs, near-miss]
cards:
  Roof Runner: {type: Creature — Ninja, cost: "{3}{B}", power: 3, toughness: 3, text: "Sneak {B}"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: sneak, card: Roof Runner}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - attack: {bear: Bob}
  - cast: {player: Ann, object: sneak, with: [sneak]}
expect:
  status: settled
  refused: [2]
  objects:
    bear: {zone: battlefield}
  unread: []
