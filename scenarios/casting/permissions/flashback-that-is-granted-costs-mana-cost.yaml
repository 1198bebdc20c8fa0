title: Flashback that is granted costs the mana cost
note: The card is exiled afterwards, as with any flashback (702.34a).
source: CR 702.34a
tags: [casting, permissions]
options: {mana: tracked}
cards:
  Recall Mage: {type: Creature — Wizard, cost: "{1}{U}", power: 2, toughness: 1, text: "When this creature enters, target instant or sorcery card in your graveyard gains flashback until end of turn. The flashback cost is equal to its mana cost."}
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: snap, card: Recall Mage}
    graveyard:
      - {id: spark, card: Reed Spark}
    mana: {U: 2, R: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: snap}
  - resolve: all
  - cast: {player: Ann, object: spark, with: [flashback], targets: [Bob]}
  - resolve: all
choices:
  - {ask: pay, pick: {U: 2}}
expect:
  status: settled
  refused: []
  objects:
    spark: {zone: exile}
  players:
    Ann: {mana: {}}
    Bob: {life: 18}
  unread: []
