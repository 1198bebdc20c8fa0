title: Another way to pay a crew cost is reported as unread
note: >-
  Ann has no creature to crew with (702.122a), but the Barge offers an alternative cost (118.9). The referee does not
  offer that cost, so it must say that its verdict leaves the line out.
source: CR 118.9, 702.122a
tags: [stack, costs]
cards:
  Ghost Barge:
    type: Artifact — Vehicle
    cost: '{3}'
    power: 5
    toughness: 3
    text: |-
      Crew 2
      You may discard a card rather than pay Ghost Barge's crew cost.
players:
  - name: Ann
    battlefield:
      - {id: barge, card: Ghost Barge}
    hand:
      - Forest
  - name: Bob
actions:
  - activate: {player: Ann, object: barge}
expect:
  unread: [barge]
