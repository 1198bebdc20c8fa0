title: The rest go to the bottom after one card is taken
note: The Elk is the only creature card among the three. The fourth card is then on top.
source: CR 401.4
tags: [looking]
cards:
  Scout the Dale: {type: Sorcery, cost: '{1}', text: 'Look at the top three cards of your library. You may reveal a creature
      card from among them and put it into your hand. Put the rest on the bottom of your library in any order.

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
    hand:
      - {id: it, card: Scout the Dale}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
  - ask: arrange
    pick: [spark, forest]
expect:
  objects:
    elk: {zone: hand}
    newt: {zone: hand}
    forest: {zone: library}
    spark: {zone: library}
  unread: []
  question: null
