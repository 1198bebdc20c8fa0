title: Buyback returns the spell to hand
note: That happens as it resolves (702.27a).
source: CR 702.27a
tags: [casting, additional-costs]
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
  - cast: {player: Ann, object: buy, with: [buyback], targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    buy: {zone: hand}
  players:
    Bob: {life: 19}
  unread: []
