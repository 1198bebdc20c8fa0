title: A space sculptor off the battlefield gives no sectors
note: Rule 704.5u needs a permanent with the ability, and a phased-out one does not count (702.26b).
source: CR 704.5u, 702.26b
tags: [state-checks, sectors-and-speed, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Orbital Surveyor: {type: Artifact, cost: "{3}", text: Space sculptor}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: away, card: Orbital Surveyor, phasedOut: true}
    graveyard:
      - {id: sculptor, card: Orbital Surveyor}
  - name: Bob
expect:
  status: settled
  objects: {bear: {sector: null}}
  passes: []
