title: Exploring a nonland card gives a counter
note: Ann also puts the card into her graveyard.
source: CR 701.44a
tags: [looking]
cards:
  Dale Scout: {type: Creature — Scout, cost: '{1}', text: 'When this creature enters, it explores.', power: 2, toughness: 2}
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
      - {id: it, card: Dale Scout}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
expect:
  objects:
    it: {power: 3}
    elk: {zone: graveyard}
  unread: []
  question: null
