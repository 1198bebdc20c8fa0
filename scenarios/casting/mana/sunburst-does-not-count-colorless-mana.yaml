title: Sunburst does not count colorless mana
note: With no counter it dies (702.44a, 704.5f).
source: CR 702.44a, 704.5f
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Prism Crab: {type: Artifact Creature — Crab, cost: "{3}", power: 0, toughness: 0, text: Sunburst}
players:
  - name: Ann
    hand:
      - {id: sun, card: Prism Crab}
    mana: {C: 3}
  - name: Bob
actions:
  - cast: {player: Ann, object: sun}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    sun: {zone: graveyard}
  unread: []
