title: Increment does not trigger for as much mana as its size
note: One is not more than one (702.191a).
source: CR 702.191a
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Eager Pupil: {type: Creature — Wizard, cost: "{U}", power: 1, toughness: 1, text: Increment}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: incr, card: Eager Pupil}
    hand:
      - {id: imp, card: Cinder Imp}
    mana: {R: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: imp}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    incr: {power: 1, toughness: 1}
  unread: []
