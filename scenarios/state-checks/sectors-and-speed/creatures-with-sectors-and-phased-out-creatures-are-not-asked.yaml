title: Creatures with sectors and phased-out creatures are not asked
note: Rule 704.5u needs a creature without a designation that exists (702.26b).
source: CR 704.5u, 702.26b
tags: [state-checks, sectors-and-speed, near-miss]
cards:
  Orbital Surveyor: {type: Artifact, cost: "{3}", text: Space sculptor}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: sculptor, card: Orbital Surveyor}
      - {id: bear, card: Bramble Bruin, sector: gamma}
      - {id: ox, card: Furrow Ox, phasedOut: true}
      - {id: forest, card: Forest}
  - name: Bob
expect:
  status: settled
  objects: {bear: {sector: gamma}, ox: {sector: null}}
  passes: []
