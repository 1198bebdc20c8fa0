title: A buyback spell with an illegal target goes to the graveyard
note: It does not resolve (702.27a, 608.2b).
source: CR 702.27a, 608.2b
tags: [casting, additional-costs, near-miss]
cards:
  Returning Spark: {type: Instant, cost: "{R}", text: "Buyback {3}\nReturning Spark deals 1 damage to any target."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: buy, card: Returning Spark}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
actions:
  - cast: {player: Ann, object: buy, with: [buyback], targets: [bear]}
  - destroy: bear
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    buy: {zone: graveyard}
  unread: []
