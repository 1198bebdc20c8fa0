title: Space sculptor gives every creature a sector
note: Each controller chooses for their own creatures, in one pass (704.5u).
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
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
choices:
  - {ask: sector, about: ox, pick: gamma}
  - {ask: sector, about: bear, pick: beta}
expect:
  status: settled
  objects:
    bear: {sector: beta}
    ox: {sector: gamma}
    sculptor: {sector: null}
  passes: [["704.5u"]]
