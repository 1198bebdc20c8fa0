title: The part about a target that has gone does nothing
note: The rest still happens (608.2b, 609.3).
source: CR 609.3
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Spark and Learn: {type: Instant, cost: "{R}", text: "Destroy target creature. Target player gains 2 life."}
players:
  - name: Ann
    hand: [Spark and Learn]
  - name: Bob
    battlefield: [Field Bear]
actions:
  - cast: {player: Ann, object: spark-and-learn, targets: [field-bear, Ann]}
  - move: {object: field-bear, to: hand}
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 22}}
