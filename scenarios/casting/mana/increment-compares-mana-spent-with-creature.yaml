title: Increment compares the mana spent with the creature
note: Two is more than one (702.191a).
source: CR 702.191a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Eager Pupil: {type: Creature — Wizard, cost: "{U}", power: 1, toughness: 1, text: Increment}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: incr, card: Eager Pupil}
    hand:
      - {id: bear, card: Moss Bear}
    mana: {G: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: bear}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    incr: {power: 2, toughness: 2}
  unread: []
