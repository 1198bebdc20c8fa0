title: A permanent's other replacement effects do not change how it enters
note: Its effect is about dying, so 614.12 has nothing to apply; the land's condition is false.
source: CR 614.12
tags: [replacement, zones, near-miss]
cards:
  Homing Phoenix:
    type: Creature — Phoenix
    cost: "{2}{R}"
    power: 2
    toughness: 2
    text: If this creature would die, return it to its owner's hand instead.
  Sheltered Glen: {type: Land, text: This land enters tapped unless you control a Forest.}
players:
  - name: Ann
    battlefield:
      - {id: forest, card: Forest}
    hand:
      - {id: homing, card: Homing Phoenix}
      - {id: check, card: Sheltered Glen}
  - name: Bob
actions:
  - move: {object: homing, to: battlefield}
  - playLand: {player: Ann, object: check}
expect:
  status: settled
  refused: []
  objects: {homing: {zone: battlefield}, check: {zone: battlefield, tapped: false}}
