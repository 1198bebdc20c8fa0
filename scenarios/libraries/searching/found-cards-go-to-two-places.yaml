title: Found cards go to two places
note: One land enters tapped, and the other goes to the hand.
source: CR 701.23a
tags: [searching]
cards:
  Till the Dale: {type: Sorcery, cost: '{1}', text: 'Search your library for up to two basic land cards, reveal those cards,
      put one onto the battlefield tapped and the other into your hand, then shuffle.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    library:
      - {id: elk, card: Dale Elk}
      - {id: forest, card: Forest}
      - {id: spark, card: Small Spark}
      - {id: newt, card: Pond Newt}
      - {id: island, card: Island}
    hand:
      - {id: it, card: Till the Dale}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [forest, island]
  - ask: choose
    pick: [island]
expect:
  objects:
    island: {zone: battlefield, tapped: true}
    forest: {zone: hand}
  unread: []
  question: null
