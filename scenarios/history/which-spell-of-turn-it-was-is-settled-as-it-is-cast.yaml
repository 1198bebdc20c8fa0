title: Which spell of the turn it was is settled as it is cast
note: >-
  A second Spark cast in response changes nothing for the Monk, which was second, or for the Sage's triggers.
source: CR 603.4, 608.2i
tags: [history]
cards:
  River Sage:
    type: Creature — Otter
    cost: '{1}{U}'
    power: 2
    toughness: 2
    text: Whenever you cast a spell, if it's the first instant spell or the first creature spell you've cast this turn, you gain 1 life.
  Reed Spark: {type: Instant, cost: '{R}', text: Reed Spark deals 2 damage to any target.}
  Second Monk:
    type: Creature — Monk
    cost: '{W}'
    power: 1
    toughness: 1
    text: When Second Monk enters, if it was the second spell you cast this turn, you gain 10 life.
players:
  - name: Ann
    battlefield: [{id: otter, card: River Sage}]
    hand: [{id: spark, card: Reed Spark}, {id: spark2, card: Reed Spark}, {id: monk, card: Second Monk}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: spark, targets: [Bob]}}
  - {resolve: all}
  - {cast: {player: Ann, object: monk}}
  - {cast: {player: Ann, object: spark2, targets: [Bob]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 32}}
