title: A card from an opponent's library enters under the searcher's control
note: Bob still owns it.
source: CR 110.2a
tags: [searching]
cards:
  Buy Loyalty: {type: Sorcery, cost: '{1}', text: Search target opponent's library for a creature card and put that card onto
      the battlefield under your control. Then that player shuffles.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: it, card: Buy Loyalty}
  - name: Bob
    library:
      - {id: elk, card: Dale Elk}
      - {id: forest, card: Forest}
      - {id: spark, card: Small Spark}
      - {id: newt, card: Pond Newt}
      - {id: island, card: Island}
actions:
  - cast:
      player: Ann
      object: it
      targets: [Bob]
  - {resolve: all}
choices:
  - ask: choose
    about: Ann
    pick: [elk]
expect:
  objects:
    elk: {zone: battlefield, controller: Ann}
  unread: []
  question: null
