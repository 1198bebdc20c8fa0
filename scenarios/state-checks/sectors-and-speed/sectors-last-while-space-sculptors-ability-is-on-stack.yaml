title: Sectors last while a space sculptor's ability is on the stack
note: Ann still controls an ability whose source has space sculptor (702.158b).
source: CR 702.158b
tags: [state-checks, sectors-and-speed]
cards:
  Orbital Cartographer:
    type: Artifact
    cost: "{3}"
    text: |-
      Space sculptor
      {2}: You gain 1 life.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: sculptor2, card: Orbital Cartographer}
      - {id: bear, card: Bramble Bruin, sector: alpha}
  - name: Bob
actions:
  - activate: {player: Ann, object: sculptor2}
  - destroy: sculptor2
expect:
  status: settled
  refused: []
  objects: {bear: {sector: alpha}}
  stack: [sculptor2]
