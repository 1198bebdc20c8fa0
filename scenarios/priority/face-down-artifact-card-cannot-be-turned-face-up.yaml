title: A face-down artifact card cannot be turned face up
note: >-
  There is no morph cost to pay (702.37e), and a manifested card must be a creature card (701.40b). A face-up one
  cannot be turned up either.
source: CR 702.37e, 701.40b
tags: [priority]
cards:
  Dull Idol: {type: Artifact, cost: "{1}"}
  Veiled Tusker:
    type: Creature — Beast
    cost: "{4}{G}"
    power: 5
    toughness: 5
    text: |-
      Trample
      Morph {2}{G}
players:
  - name: Ann
    battlefield:
      - {id: idol, card: Dull Idol, faceDown: true}
      - {id: morph, card: Veiled Tusker}
  - name: Bob
actions:
  - turnFaceUp: {player: Ann, object: idol}
  - turnFaceUp: {player: Ann, object: morph}
expect:
  status: settled
  refused: [1, 2]
  objects: {idol: {faceDown: true}}
