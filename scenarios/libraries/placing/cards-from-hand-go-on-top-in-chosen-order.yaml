title: Cards from a hand go on top in the chosen order
note: The Cup is put above the Elk, and is milled.
source: CR 401.4
tags: [placing]
cards:
  Second Thoughts: {type: Sorcery, cost: '{1}', text: 'Draw three cards, then put two cards from your hand on top of your
      library in any order. Mill a card.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
  Tin Cup: {type: Artifact, cost: '{2}'}
players:
  - name: Ann
    library:
      - {id: elk, card: Dale Elk}
      - {id: forest, card: Forest}
      - {id: spark, card: Small Spark}
      - {id: newt, card: Pond Newt}
      - {id: island, card: Island}
    hand:
      - {id: it, card: Second Thoughts}
      - {id: cup, card: Tin Cup}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [elk, cup]
  - ask: arrange
    pick: [cup, elk]
expect:
  objects:
    forest: {zone: hand}
    spark: {zone: hand}
    elk: {zone: library}
    cup: {zone: graveyard}
  unread: []
  question: null
