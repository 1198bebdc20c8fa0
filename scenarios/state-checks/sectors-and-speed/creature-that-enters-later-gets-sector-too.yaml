title: A creature that enters later gets a sector too
note: Only the newcomer lacks a designation for 704.5u.
source: CR 704.5u
tags: [state-checks, sectors-and-speed]
cards:
  Orbital Surveyor: {type: Artifact, cost: "{3}", text: Space sculptor}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: sculptor, card: Orbital Surveyor}
      - {id: bear, card: Bramble Bruin, sector: alpha}
    hand:
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - move: {object: ox, to: battlefield}
choices:
  - {ask: sector, about: ox, pick: beta}
expect:
  status: settled
  objects: {bear: {sector: alpha}, ox: {sector: beta}}
  passes: [["704.5u"]]
