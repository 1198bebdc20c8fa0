title: A ward of mana and life takes both
note: Ann pays, and the spell resolves (702.21a).
source: CR 702.21a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
  Thorn Knight: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: "Ward—{1}, Pay 2 life."}
players:
  - name: Ann
    hand:
      - {id: spark, card: Reed Spark}
    mana: {R: 2}
  - name: Bob
    battlefield:
      - {id: thorn, card: Thorn Knight}
actions:
  - cast: {player: Ann, object: spark, targets: [thorn]}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  objects:
    thorn: {zone: graveyard}
  players:
    Ann: {life: 18, mana: {}}
  unread: []
