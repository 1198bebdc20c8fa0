title: A card with madness that is not cast goes to the graveyard
note: It does not stay in exile (702.35a).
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
  - activate: {player: Ann, object: loot}
  - resolve: all
choices:
  - {ask: may, pick: false}
expect:
  status: settled
  refused: []
  objects:
    mad: {zone: graveyard}
  players:
    Bob: {life: 20}
  unread: []
