title: A process is repeated for as long as its player likes
note: Ann takes three cards, with mana values 3, 0 and 1.
source: CR 608.2c
tags: [looking]
cards:
  One More Page: {type: Sorcery, cost: '{1}', text: Reveal the top card of your library and put that card into your hand.
      You lose life equal to its mana value. You may repeat this process any number of times.}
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
      - {id: it, card: One More Page}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
  - {ask: may, pick: true}
  - {ask: may, pick: false}
expect:
  players:
    Ann: {life: 16}
  objects:
    elk: {zone: hand}
    forest: {zone: hand}
    spark: {zone: hand}
    newt: {zone: library}
  unread: []
  question: null
