title: One illegal attacker voids the whole declaration
note: A creature with defender cannot attack (702.3b), so the declaration is illegal (508.1c) and nothing taps.
source: CR 702.3b, 508.1c
tags: [combat, attacking]
cards:
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: wall, card: Peat Rampart}
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - attack: {ox: Bob, wall: Bob}
expect:
  status: settled
  refused: [1]
  objects: {ox: {tapped: false, attacking: null}}
