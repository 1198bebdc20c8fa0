title: Recruiting makes a token for a nonland card
note: Ann draws the Elk and discards it.
source: CR 701.70a
tags: [looking]
cards:
  Call for Hands: {type: Sorcery, cost: '{1}', text: Recruit.}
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
      - {id: it, card: Call for Hands}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann: {battlefield: 1}
  objects:
    elk: {zone: graveyard}
  unread: []
  question: null
