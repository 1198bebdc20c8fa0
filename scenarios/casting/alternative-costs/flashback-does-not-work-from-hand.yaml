title: Flashback does not work from the hand
note: It works in the graveyard (702.34a), and the normal cast exiles nothing.
source: CR 702.34a
tags: [casting, alternative-costs, near-miss]
cards:
  Echoing Spark: {type: Instant, cost: "{R}", text: "Echoing Spark deals 2 damage to any target.\nFlashback {2}{R}"}
players:
  - name: Ann
    hand:
      - {id: fb, card: Echoing Spark}
  - name: Bob
actions:
  - cast: {player: Ann, object: fb, with: [flashback], targets: [Bob]}
  - cast: {player: Ann, object: fb, targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    fb: {zone: graveyard}
  unread: []
