title: Surveil puts cards into the graveyard
note: The Elk goes to the graveyard, and the Forest stays on top.
source: CR 701.25a
tags: [looking]
cards:
  Sift Rumours: {type: Sorcery, cost: '{1}', text: 'Surveil 2, then draw a card.'}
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
      - {id: it, card: Sift Rumours}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [elk]
expect:
  objects:
    forest: {zone: hand}
    elk: {zone: graveyard}
  unread: []
  question: null
