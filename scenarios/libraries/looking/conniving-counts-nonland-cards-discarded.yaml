title: Conniving counts the nonland cards discarded
note: Of the two cards discarded, one is not a land.
source: CR 701.50d
tags: [looking]
cards:
  Alley Fixer: {type: Creature — Rogue, cost: '{1}', text: 'When this creature enters, it connives 2.', power: 2, toughness: 2}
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
      - {id: it, card: Alley Fixer}
      - {id: cup, card: Tin Cup}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: discard
    pick: [elk, forest]
expect:
  objects:
    it: {power: 3}
    elk: {zone: graveyard}
    forest: {zone: graveyard}
  unread: []
  question: null
