title: A madness cost is not paid from the hand
note: Only the trigger offers it (702.35a).
source: CR 702.35a
tags: [casting, alternative-costs, near-miss]
options: {mana: tracked}
cards:
  Fevered Spark: {type: Instant, cost: "{2}{R}", text: "Fevered Spark deals 3 damage to target player.\nMadness {R}"}
  Sifting Urn: {type: Artifact, cost: "{1}", text: "Discard a card: You gain 1 life."}
players:
  - name: Ann
    hand:
      - {id: mad, card: Fevered Spark}
    battlefield:
      - {id: loot, card: Sifting Urn}
    mana: {R: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: mad, with: [madness], targets: [Bob]}
expect:
  status: settled
  refused: [1]
  unread: []
