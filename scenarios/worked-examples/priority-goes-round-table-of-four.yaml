title: Priority goes round a table of four
note: >-
  Ann has cast a spell and holds priority (117.3c). It resolves only once all four players have passed in turn (117.4).
source: CR 117.3c, 117.3d, 117.4
tags: [priority]
cards:
  Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
  Oak Blessing: {type: Instant, cost: "{G}", text: Target creature gets +3/+3 until end of turn.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: mountain, card: Mountain, tapped: true}
  - name: Bob
    hand: 2
  - name: Cat
    battlefield:
      - {id: bruin, card: Bramble Bruin}
    hand:
      - {id: blessing, card: Oak Blessing}
  - name: Dan
stack:
  - {id: spark, card: Reed Spark, controller: Ann, targets: [bruin]}
expect:
  status: settled
  priority: Ann
  stack: [spark]
