title: An opponent separates piles and the caster takes one
note: Bob puts the Elk by itself, and Ann takes the other pile.
source: CR 700.3
tags: [looking]
cards:
  Split the Take: {type: Sorcery, cost: '{1}', text: Reveal the top three cards of your library. An opponent separates those
      cards into two piles. Put one pile into your hand and the other into your graveyard.}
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
      - {id: it, card: Split the Take}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    about: Bob
    pick: [elk]
  - {ask: pile, about: Ann, pick: 2}
expect:
  objects:
    forest: {zone: hand}
    spark: {zone: hand}
    elk: {zone: graveyard}
  unread: []
  question: null
