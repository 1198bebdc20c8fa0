title: Each player may search in turn
note: Ann declines, and Bob finds a land.
source: CR 101.4
tags: [searching]
cards:
  Open Fields: {type: Sorcery, cost: '{1}', text: 'Each player may search their library for a basic land card, put it onto
      the battlefield, then shuffle.'}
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
      - {id: it, card: Open Fields}
  - name: Bob
    library:
      - {id: swamp, card: Swamp}
      - {id: cup, card: Tin Cup}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: false}
  - {ask: may, pick: true}
  - ask: choose
    about: Bob
    pick: [swamp]
expect:
  objects:
    swamp: {zone: battlefield, controller: Bob}
    forest: {zone: library}
  unread: []
  question: null
