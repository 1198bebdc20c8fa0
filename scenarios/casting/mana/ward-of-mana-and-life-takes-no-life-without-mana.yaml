title: A ward of mana and life takes no life without the mana
note: A cost is not paid in part (118.3).
source: CR 118.3
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
  Thorn Knight: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: "Ward—{1}, Pay 2 life."}
players:
  - name: Ann
    hand:
      - {id: spark, card: Reed Spark}
    mana: {R: 1}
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
    thorn: {zone: battlefield}
  players:
    Ann: {life: 20}
  unread: []
