title: As many cards are drawn as were put on the bottom
note: Two go to the bottom, and three are drawn.
source: CR 608.2c
tags: [placing]
cards:
  Fresh Start: {type: Sorcery, cost: '{1}', text: 'Put any number of cards from your hand on the bottom of your library, then
      draw that many cards plus one.'}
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
      - {id: it, card: Fresh Start}
      - {id: cup, card: Tin Cup}
      - {id: swamp, card: Swamp}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [cup, swamp]
  - ask: arrange
    pick: [swamp, cup]
expect:
  objects:
    elk: {zone: hand}
    forest: {zone: hand}
    spark: {zone: hand}
    cup: {zone: library}
    swamp: {zone: library}
  unread: []
  question: null
