title: A revealed card is known after it has moved
note: The life lost is the mana value of the card, 3.
source: CR 701.20a
tags: [looking]
cards:
  Grim Counsel: {type: Sorcery, cost: '{1}', text: Reveal the top card of your library and put that card into your hand. You
      lose life equal to its mana value.}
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
      - {id: it, card: Grim Counsel}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann: {life: 17}
  objects:
    elk: {zone: hand}
  unread: []
  question: null
