title: Other abilities and a space sculptor spell do not keep sectors
note: Neither is a permanent with space sculptor or an ability of one (702.158b).
source: CR 702.158b
tags: [state-checks, sectors-and-speed]
cards:
  Orbital Surveyor: {type: Artifact, cost: "{3}", text: Space sculptor}
  Restless Shade:
    type: Creature — Shade
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: "{B}: This creature gets +1/+1 until end of turn."
players:
  - name: Ann
    battlefield:
      - {id: sculptor, card: Orbital Surveyor}
      - {id: pump, card: Restless Shade, sector: alpha}
    hand:
      - {id: second, card: Orbital Surveyor}
  - name: Bob
actions:
  - cast: {player: Ann, object: second}
  - activate: {player: Ann, object: pump}
  - destroy: sculptor
expect:
  status: settled
  refused: []
  objects: {pump: {sector: null}}
