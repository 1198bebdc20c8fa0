title: A target that has gained shroud is illegal
note: Targets are checked again (608.2b).
source: CR 608.2b
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Spark: {type: Instant, cost: "{R}", text: Spark deals 2 damage to target creature.}
players:
  - name: Ann
    hand: [Spark]
  - name: Bob
    battlefield: [Field Bear]
actions:
  - cast: {player: Ann, object: spark, targets: [field-bear]}
  - effect: {object: field-bear, text: has shroud}
  - resolve: all
expect:
  status: settled
  objects: {field-bear: {zone: battlefield, damage: 0}}
