title: Part of some damage is redirected
note: >-
  One of the Spark's 2 goes to the Climber. Damage to Ann goes to the Giant.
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
  Broad Shoulders:
    type: Creature — Giant
    cost: '{4}{W}'
    power: 2
    toughness: 7
    text: All damage that would be dealt to you is dealt to Broad Shoulders instead.
  Reed Spark: {type: Instant, cost: '{R}', text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    battlefield: [{id: kor, card: Roped Climber}, {id: wall, card: Peat Wall}, {id: martyr, card: Broad Shoulders}]
    hand: [{id: spark, card: Reed Spark}, {id: spark2, card: Reed Spark}]
  - name: Bob
actions:
  - {activate: {player: Ann, object: kor, targets: [wall]}}
  - {resolve: all}
  - {cast: {player: Ann, object: spark, targets: [wall]}}
  - {resolve: all}
  - {cast: {player: Ann, object: spark2, targets: [Ann]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {kor: {damage: 1}, wall: {damage: 1}, martyr: {damage: 2}}
  players: {Ann: {life: 20}}
