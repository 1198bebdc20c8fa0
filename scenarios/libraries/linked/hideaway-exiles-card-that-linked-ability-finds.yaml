title: Hideaway exiles a card that the linked ability finds
note: The Spark is hidden away, and later put into the hand.
source: CR 702.75a
tags: [linked]
cards:
  Hollow Stump: {type: Artifact, cost: '{1}', text: 'Hideaway 3

      {T}: Put the exiled card into your hand.'}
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
      - {id: it, card: Hollow Stump}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
  - activate: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [spark]
expect:
  objects:
    spark: {zone: hand}
    elk: {zone: library}
    forest: {zone: library}
  unread: []
  question: null
