title: Scry puts cards on the bottom and orders the rest
note: The Elk goes to the bottom and the Spark is put above the Forest, so it is drawn.
source: CR 701.22a
tags: [looking]
cards:
  Peer Ahead: {type: Sorcery, cost: '{1}', text: 'Scry 3, then draw a card.'}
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
      - {id: it, card: Peer Ahead}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [elk]
  - ask: arrange
    pick: [spark, forest]
expect:
  objects:
    spark: {zone: hand}
    elk: {zone: library}
    forest: {zone: library}
  unread: []
  question: null
