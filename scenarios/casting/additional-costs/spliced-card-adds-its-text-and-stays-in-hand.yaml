title: A spliced card adds its text and stays in hand
note: Its cost is added too (702.47a).
source: CR 702.47a
tags: [casting, additional-costs]
options: {mana: tracked}
cards:
  Quiet Chant: {type: Instant — Arcane, cost: "{W}", text: You gain 1 life.}
  Clinging Ray: {type: Instant — Arcane, cost: "{1}{R}", text: "Clinging Ray deals 2 damage to any target.\nSplice onto Arcane {R}"}
players:
  - name: Ann
    hand:
      - {id: arcane, card: Quiet Chant}
      - {id: splice, card: Clinging Ray}
    mana: {W: 1, R: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: arcane, with: [splice splice], targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    splice: {zone: hand}
    arcane: {zone: graveyard}
  players:
    Ann: {life: 21, mana: {}}
    Bob: {life: 18}
  unread: []
