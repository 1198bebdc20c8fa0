title: A card that is found goes on top after the shuffle
note: So it is the card that is drawn.
source: CR 701.23a
tags: [searching]
cards:
  Call Ahead: {type: Sorcery, cost: '{1}', text: 'Search your library for a creature card, reveal it, then shuffle and put
      that card on top. Draw a card.'}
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
      - {id: it, card: Call Ahead}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [newt]
expect:
  objects:
    newt: {zone: hand}
  unread: []
  question: null
