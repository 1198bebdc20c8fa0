title: The higher mana value wins a clash
note: Ann reveals mana value 3 and Bob 1. She then puts her card on the bottom.
source: CR 701.30d
tags: [looking]
cards:
  Test of Nerve: {type: Sorcery, cost: '{1}', text: 'Clash with an opponent. If you win, you gain 3 life.

      Draw a card.'}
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
      - {id: it, card: Test of Nerve}
  - name: Bob
    library:
      - {id: newt2, card: Pond Newt}
      - {id: cup, card: Tin Cup}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
  - {ask: may, pick: false}
expect:
  players:
    Ann: {life: 23}
  objects:
    forest: {zone: hand}
  unread: []
  question: null
