title: An opponent's noncreature permanents get no sector
note: Rule 704.5u is for creatures.
source: CR 704.5u
tags: [state-checks, sectors-and-speed, near-miss]
cards:
  Orbital Surveyor: {type: Artifact, cost: "{3}", text: Space sculptor}
  Dull Idol: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    battlefield:
      - {id: sculptor, card: Orbital Surveyor}
  - name: Bob
    battlefield:
      - {id: forest, card: Forest}
      - {id: idol, card: Dull Idol}
expect:
  status: settled
  objects: {forest: {sector: null}, idol: {sector: null}}
  passes: []
