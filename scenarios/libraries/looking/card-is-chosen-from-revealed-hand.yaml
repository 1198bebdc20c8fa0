title: A card is chosen from a revealed hand
note: Ann chooses, and Bob discards.
source: CR 701.20a
tags: [looking]
cards:
  Pry Loose: {type: Sorcery, cost: '{1}', text: Target opponent reveals their hand. You choose a nonland card from it. That
      player discards that card.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: it, card: Pry Loose}
  - name: Bob
    hand:
      - {id: elk, card: Dale Elk}
      - {id: forest, card: Forest}
      - {id: spark, card: Small Spark}
actions:
  - cast:
      player: Ann
      object: it
      targets: [Bob]
  - {resolve: all}
choices:
  - ask: choose
    about: Ann
    pick: [spark]
expect:
  objects:
    elk: {zone: hand}
    forest: {zone: hand}
    spark: {zone: graveyard}
  unread: []
  question: null
