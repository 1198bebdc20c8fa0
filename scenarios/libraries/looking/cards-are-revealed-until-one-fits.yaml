title: Cards are revealed until one fits
note: The Spark is the first instant card, and the two above it are the rest.
source: CR 701.20a
tags: [looking]
cards:
  Dig for Fire: {type: Sorcery, cost: '{1}', text: Reveal cards from the top of your library until you reveal an instant card.
      Put that card into your hand and the rest into your graveyard.}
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
      - {id: it, card: Dig for Fire}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    spark: {zone: hand}
    newt: {zone: library}
    elk: {zone: graveyard}
    forest: {zone: graveyard}
  unread: []
  question: null
