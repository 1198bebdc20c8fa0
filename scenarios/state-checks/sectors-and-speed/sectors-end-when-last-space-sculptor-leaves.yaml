title: Sectors end when the last space sculptor leaves
note: A designation lasts only while someone controls a space sculptor (702.158b).
source: CR 702.158b
tags: [state-checks, sectors-and-speed]
cards:
  Orbital Surveyor: {type: Artifact, cost: "{3}", text: Space sculptor}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: sculptor, card: Orbital Surveyor}
      - {id: bear, card: Bramble Bruin, sector: alpha}
  - name: Bob
actions:
  - destroy: sculptor
expect:
  status: settled
  objects: {bear: {sector: null}}
  passes: []
