title: Flashback casts the card from the graveyard and exiles it
note: It is exiled as it leaves the stack (702.34a).
source: CR 702.34a
tags: [casting, alternative-costs]
options: {mana: tracked}
cards:
  Echoing Spark: {type: Instant, cost: "{R}", text: "Echoing Spark deals 2 damage to any target.\nFlashback {2}{R}"}
players:
  - name: Ann
    graveyard:
      - {id: fb, card: Echoing Spark}
    mana: {R: 3}
  - name: Bob
actions:
  - cast: {player: Ann, object: fb, with: [flashback], targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    fb: {zone: exile}
  players:
    Ann: {mana: {}}
    Bob: {life: 18}
  unread: []
