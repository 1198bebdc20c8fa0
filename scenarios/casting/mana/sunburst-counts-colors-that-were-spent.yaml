title: Sunburst counts the colors that were spent
note: Two colors make two counters (702.44a).
source: CR 702.44a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Prism Crab: {type: Artifact Creature — Crab, cost: "{3}", power: 0, toughness: 0, text: Sunburst}
players:
  - name: Ann
    hand:
      - {id: sun, card: Prism Crab}
    mana: {R: 1, G: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: sun}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    sun: {zone: battlefield, power: 2, toughness: 2}
  unread: []
