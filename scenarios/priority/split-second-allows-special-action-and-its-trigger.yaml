title: Split second allows a special action and its trigger
note: Turning face up is allowed, and the trigger goes on the stack (702.61b).
source: CR 702.61b
tags: [priority]
cards:
  Snap Judgment Bolt:
    type: Instant
    cost: "{1}{R}"
    text: |-
      Split second
      Snap Judgment Bolt deals 2 damage to any target.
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
    hand:
      - {id: split, card: Snap Judgment Bolt}
  - name: Bob
    life: 2
    battlefield:
      - {id: masker, card: Masked Almoner, faceDown: true}
actions:
  - cast: {player: Ann, object: split, targets: [Bob]}
  - pass: Ann
  - turnFaceUp: {player: Bob, object: masker}
  - resolve: all
expect:
  status: settled
  result: ongoing
  refused: []
  players: {Bob: {life: 4}}
