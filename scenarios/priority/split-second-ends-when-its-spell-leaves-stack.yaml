title: Split second ends when its spell leaves the stack
note: It works only on the stack (702.61a), so Ann can respond to the spell below.
source: CR 702.61a
tags: [priority]
cards:
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
  Snap Judgment Bolt:
    type: Instant
    cost: "{1}{R}"
    text: |-
      Split second
      Snap Judgment Bolt deals 2 damage to any target.
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
players:
  - name: Ann
    hand:
      - {id: study, card: Evening Study}
      - {id: split, card: Snap Judgment Bolt}
      - {id: salve, card: Cool Salve}
  - name: Bob
actions:
  - cast: {player: Ann, object: study}
  - cast: {player: Ann, object: split, targets: [Bob]}
  - resolve: top
  - cast: {player: Ann, object: salve}
expect:
  status: settled
  refused: []
  players: {Bob: {life: 18}}
  stack: [salve, study]
