title: A discarded card with madness is cast from exile
note: It is discarded into exile, and its trigger offers the cast (702.35a).
source: CR 702.35a
tags: [casting, alternative-costs]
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
  - {ask: may, pick: true}
  - {ask: targets, pick: [Bob]}
expect:
  status: settled
  refused: []
  objects:
    mad: {zone: graveyard}
  players:
    Ann: {mana: {}}
    Bob: {life: 17}
  unread: []
