title: All are the rest if no card is taken
note: Ann declines, so all three go to the bottom.
source: CR 608.2d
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
  - {ask: may, pick: false}
  - ask: arrange
    pick: [spark, elk, forest]
expect:
  objects:
    newt: {zone: hand}
    elk: {zone: library}
    forest: {zone: library}
    spark: {zone: library}
  unread: []
  question: null
