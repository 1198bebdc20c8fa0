title: A roll picks one row of its table
note: A 12 is in the second row.
source: CR 706.3a
tags: [chance]
cards:
  Lucky Dip: {type: Sorcery, cost: '{1}', text: 'Roll a d20.

      1—9 | You gain 1 life.

      10—19 | Scry 1, then you gain 5 life.

      20 | You gain 9 life.'}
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
      - {id: it, card: Lucky Dip}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: die, pick: 12}
  - ask: choose
    pick: [elk]
expect:
  players:
    Ann: {life: 25}
  objects:
    elk: {zone: library}
  unread: []
  question: null
