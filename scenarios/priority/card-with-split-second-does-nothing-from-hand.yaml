title: A card with split second does nothing from the hand
note: It works only on the stack (702.61a).
source: CR 702.61a
tags: [priority, near-miss]
cards:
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
      - {id: split, card: Snap Judgment Bolt}
      - {id: salve, card: Cool Salve}
    graveyard:
      - {id: spent, card: Snap Judgment Bolt}
  - name: Bob
actions:
  - cast: {player: Ann, object: salve}
expect:
  status: settled
  refused: []
  stack: [salve]
