title: A library that is not searched is not shuffled
note: Ann takes the card from her graveyard, and then draws the card that was on top.
source: CR 701.23a
tags: [searching]
cards:
  Seek the Herd: {type: Sorcery, cost: '{1}', text: 'Search your library and/or graveyard for a creature card, reveal it,
      and put it into your hand. If you search your library this way, shuffle.

      Draw a card.'}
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
    graveyard:
      - {id: newt2, card: Pond Newt}
    hand:
      - {id: it, card: Seek the Herd}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [newt2]
  - {ask: may, pick: false}
expect:
  notRules: [701.24a]
  objects:
    newt2: {zone: hand}
    elk: {zone: hand}
  unread: []
  question: null
