title: Nothing is redirected to a creature that has left
note: >-
  The effect does nothing, and the Wall is dealt both.
source: CR 614.9
tags: [replacement]
cards:
  Roped Climber:
    type: Creature — Kor
    cost: '{W}'
    power: 1
    toughness: 2
    text: '{0}: The next 1 damage that would be dealt to target creature this turn is dealt to Roped Climber instead.'
  Peat Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 5, text: Defender}
  Reed Spark: {type: Instant, cost: '{R}', text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    battlefield: [{id: kor, card: Roped Climber}, {id: wall, card: Peat Wall}]
    hand: [{id: spark, card: Reed Spark}]
  - name: Bob
actions:
  - {activate: {player: Ann, object: kor, targets: [wall]}}
  - {resolve: all}
  - {destroy: kor}
  - {cast: {player: Ann, object: spark, targets: [wall]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {wall: {damage: 2}}
