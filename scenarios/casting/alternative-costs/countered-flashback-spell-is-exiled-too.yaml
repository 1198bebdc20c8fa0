title: A countered flashback spell is exiled too
note: It is exiled whenever it would leave the stack (702.34a).
source: CR 702.34a
tags: [casting, alternative-costs]
cards:
  Echoing Spark: {type: Instant, cost: "{R}", text: "Echoing Spark deals 2 damage to any target.\nFlashback {2}{R}"}
  Flat Denial: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    graveyard:
      - {id: fb, card: Echoing Spark}
  - name: Bob
    hand:
      - {id: deny, card: Flat Denial}
actions:
  - cast: {player: Ann, object: fb, with: [flashback], targets: [Bob]}
  - pass: Ann
  - cast: {player: Bob, object: deny, targets: [fb]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    fb: {zone: exile}
  players:
    Bob: {life: 20}
  unread: []
