title: A delayed trigger made in the end step waits for the next one
note: This turn's end step has already begun (513.2), so the card is still exiled in Bob's turn.
source: CR 513.2
tags: [triggers]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Brief Absence:
    type: Instant
    cost: "{1}{W}"
    text: >-
      Exile target creature. Return that card to the battlefield under its owner's control at the beginning of the
      next end step.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
    hand:
      - {id: blink, card: Brief Absence}
  - name: Bob
turn: {step: end}
actions:
  - cast: {player: Ann, object: blink, targets: [bear]}
  - resolve: top
  - advance: main1
expect:
  status: settled
  refused: []
  active: Bob
  objects: {bear: {zone: exile}}
