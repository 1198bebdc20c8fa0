title: Only the first such spell of a turn gets the keyword
note: >-
  The Mouse is no instant. The first Spark is copied once, and the second not at all.
source: CR 611.3a, 702.40a
tags: [history]
cards:
  Wild Eddy: {type: Enchantment, cost: '{2}{U}', text: The first instant spell you cast each turn has storm.}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Reed Spark: {type: Instant, cost: '{R}', text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    battlefield: [{id: eddy, card: Wild Eddy}]
    hand: [{id: mouse, card: Reed Mouse}, {id: spark, card: Reed Spark}, {id: spark2, card: Reed Spark}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: mouse}}
  - {resolve: all}
  - {cast: {player: Ann, object: spark, targets: [Bob]}}
  - {resolve: all}
  - {cast: {player: Ann, object: spark2, targets: [Bob]}}
  - {resolve: all}
choices:
  - {ask: may, pick: false, repeat: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 14}}
