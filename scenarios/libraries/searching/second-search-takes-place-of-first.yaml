title: A second search takes the place of the first
note: With a big creature, Ann finds two lands.
source: CR 608.2c
tags: [searching]
cards:
  Wide Roots: {type: Sorcery, cost: '{1}', text: 'Search your library for a basic land card, put it onto the battlefield,
      then shuffle. If you control a creature with power 3 or greater, instead search your library for up to two basic land
      cards, put them onto the battlefield, then shuffle.'}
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
    battlefield:
      - {id: elk2, card: Dale Elk}
    hand:
      - {id: it, card: Wide Roots}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [forest, island]
expect:
  objects:
    forest: {zone: battlefield}
    island: {zone: battlefield}
  unread: []
  question: null
