title: What two shields redirect to one creature is one event
note: >-
  Both points go to the Climber, and the Barrier takes 1 off them once.
source: CR 614.5, 614.9
tags: [replacement]
cards:
  Roped Climber:
    type: Creature — Kor
    cost: '{W}'
    power: 1
    toughness: 2
    text: '{0}: The next 1 damage that would be dealt to target creature this turn is dealt to Roped Climber instead.'
  Peat Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 5, text: Defender}
  Wicker Barrier:
    type: Enchantment
    cost: '{2}{W}'
    text: If a source would deal damage to a creature you control, it deals that much damage minus 1 to that creature instead.
  Reed Spark: {type: Instant, cost: '{R}', text: Reed Spark deals 2 damage to any target.}
players:
  - name: Ann
    battlefield: [{id: kor, card: Roped Climber}, {id: wall, card: Peat Wall}, {id: barrier, card: Wicker Barrier}]
    hand: [{id: spark, card: Reed Spark}]
  - name: Bob
actions:
  - {activate: {player: Ann, object: kor, targets: [wall]}}
  - {activate: {player: Ann, object: kor, targets: [wall]}}
  - {resolve: all}
  - {cast: {player: Ann, object: spark, targets: [wall]}}
  - {resolve: all}
choices:
  - {ask: replacement, pick: kor}
  - {ask: replacement, pick: kor}
expect:
  question: null
  refused: []
  unread: []
  objects: {kor: {damage: 1}, wall: {damage: 0}}
