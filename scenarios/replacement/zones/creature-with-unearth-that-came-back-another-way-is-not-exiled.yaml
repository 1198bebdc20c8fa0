title: A creature with unearth that came back another way is not exiled
note: >-
  Only the unearth ability sets up the replacement (702.84a), and it was not used.
source: CR 702.84a
tags: [replacement, zones, near-miss]
cards:
  Silt Hound:
    type: Creature — Zombie Dog
    cost: '{2}{B}'
    power: 3
    toughness: 2
    text: Unearth {1}{B}
players:
  - name: Ann
    graveyard:
      - {id: hound, card: Silt Hound}
  - name: Bob
actions:
  - move: {object: hound, to: battlefield}
  - move: {object: hound, to: hand}
expect:
  objects: {hound: {zone: hand}}
