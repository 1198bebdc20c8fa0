title: A card is spliced only onto the kind of spell that it names
note: This spell is not Arcane (702.47a).
source: CR 702.47a
tags: [casting, additional-costs, near-miss]
cards:
  Mild Tonic: {type: Sorcery, cost: "{1}{W}", text: You gain 3 life.}
  Clinging Ray: {type: Instant — Arcane, cost: "{1}{R}", text: "Clinging Ray deals 2 damage to any target.\nSplice onto Arcane {R}"}
players:
  - name: Ann
    hand:
      - {id: tonic, card: Mild Tonic}
      - {id: splice, card: Clinging Ray}
  - name: Bob
actions:
  - cast: {player: Ann, object: tonic, with: [splice splice], targets: [Bob]}
expect:
  status: settled
  refused: [1]
  unread: []
