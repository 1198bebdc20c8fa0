title: Two modes on one target go in printed order
note: Instructions are followed as written (608.2c).
source: CR 608.2c
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Two Ways: {type: Instant, cost: "{W}", text: "Choose two —\n• Tap target creature.\n• Target creature gets +1/+1 until end of turn.\n• You gain 2 life."}
players:
  - name: Ann
    hand: [Two Ways]
    battlefield: [Field Bear]
  - name: Bob
actions:
  - cast: {player: Ann, object: two-ways, modes: [1, 2], targets: [field-bear, field-bear]}
  - resolve: all
expect:
  status: settled
  objects: {field-bear: {tapped: true, power: 3}}
