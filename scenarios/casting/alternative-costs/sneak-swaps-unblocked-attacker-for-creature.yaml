title: Sneak swaps an unblocked attacker for the creature
note: It enters tapped and attacking (702.190a, 702.190b).
source: CR 702.190a, 702.190b
tags: [casting, alternative-costs]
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
  - advance: declare-blockers
  - cast: {player: Ann, object: sneak, with: [sneak]}
  - resolve: all
  - advance: main2
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: hand}
    sneak: {zone: battlefield, tapped: true}
  players:
    Bob: {life: 17}
  unread: []
