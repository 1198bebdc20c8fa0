title: A delayed trigger made by a spell fires at the next end step
note: The spell creates it on resolution (603.7a), and the card returns as a new object (400.7).
source: CR 603.7a, 400.7
tags: [triggers]
cards:
  Brief Absence:
    type: Instant
    cost: "{1}{W}"
    text: >-
      Exile target creature. Return that card to the battlefield under its owner's control at the beginning of the
      next end step.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: blink, card: Brief Absence}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {"+1/+1": 1}}
actions:
  - cast: {player: Ann, object: blink, targets: [bear]}
  - resolve: top
  - advance: end
  - resolve: all
expect:
  status: settled
  refused: []
  objects: {bear: {zone: battlefield, controller: Bob, counters: {}}}
