title: A choice is made again for each point of life
note: Ann loses 2 life, discards for the first point and sacrifices for the second.
source: CR 608.2c
tags: [for-each]
cards:
  Blood Tithe: {type: Enchantment, cost: '{1}', text: 'Whenever you lose life, for each 1 life you lost, sacrifice a creature
      unless you discard a card.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: spark, card: Small Spark}
      - {id: forest, card: Forest}
      - {id: island, card: Island}
    battlefield:
      - {id: it, card: Blood Tithe}
      - {id: elk, card: Dale Elk}
  - {name: Bob}
actions:
  - cast:
      player: Ann
      object: spark
      targets: [Ann]
  - {resolve: all}
choices:
  - {ask: may, pick: true}
  - ask: discard
    pick: [forest]
  - {ask: may, pick: false}
expect:
  objects:
    island: {zone: hand}
    elk: {zone: graveyard}
    forest: {zone: graveyard}
  unread: []
  question: null
