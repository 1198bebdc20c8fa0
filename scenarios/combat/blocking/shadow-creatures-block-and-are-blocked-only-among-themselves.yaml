title: Shadow creatures block and are blocked only among themselves
note: Both mixed pairs are illegal (702.28b).
source: CR 702.28b
tags: [combat, blocking]
cards:
  Dim Walker: {type: Creature — Spirit, cost: "{B}", power: 1, toughness: 1, text: Shadow}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: shadow, card: Dim Walker}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: wall, card: Peat Rampart}
      - {id: other, card: Dim Walker}
actions:
  - attack: {shadow: Bob, bear: Bob}
  - block: {wall: shadow}
  - block: {other: bear}
  - block: {other: shadow, wall: bear}
expect:
  status: settled
  refused: [2, 3]
  objects: {other: {blocking: [shadow]}}
