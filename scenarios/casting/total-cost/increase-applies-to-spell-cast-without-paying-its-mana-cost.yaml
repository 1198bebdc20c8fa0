title: An increase applies to a spell cast without paying its mana cost
note: It is added to the alternative cost (118.9d).
source: CR 118.9d
tags: [casting, total-cost]
options: {mana: tracked}
cards:
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
  Open Mind: {type: Enchantment, cost: "{7}{U}{U}", text: You may cast spells from your hand without paying their mana costs.}
  Toll Keeper: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: "Noncreature spells cost {1} more to cast."}
players:
  - name: Ann
    hand:
      - {id: spark, card: Reed Spark}
    battlefield:
      - {id: omni, card: Open Mind}
    mana: {R: 2}
  - name: Bob
    battlefield:
      - {id: tax, card: Toll Keeper}
actions:
  - cast: {player: Ann, object: spark, with: [free], targets: [Bob]}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {R: 1}}
  unread: []
