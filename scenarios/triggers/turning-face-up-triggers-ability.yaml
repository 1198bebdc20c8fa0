title: Turning face up triggers an ability
note: The special action uses no stack (702.37e), but its trigger does (603.3).
source: CR 702.37e, 603.3
tags: [triggers]
cards:
  Masked Almoner:
    type: Creature — Cleric
    cost: "{3}{W}"
    power: 3
    toughness: 3
    text: |-
      Morph {1}{W}
      When this creature is turned face up, you gain 4 life.
players:
  - name: Ann
    battlefield:
      - {id: masker, card: Masked Almoner, faceDown: true}
  - name: Bob
actions:
  - turnFaceUp: {player: Ann, object: masker}
expect:
  status: settled
  refused: []
  priority: Ann
  objects: {masker: {faceDown: false, power: 3, toughness: 3}}
  stack: [masker]
