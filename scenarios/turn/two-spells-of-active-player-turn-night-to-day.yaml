title: Two spells of the active player turn night to day
note: >-
  Ann casts two spells in her turn, so it becomes day in the next untap step.
source: CR 731.2b, 702.145f
tags: [turn]
cards:
  Tanner of the Fens:
    type: Creature — Human Werewolf
    cost: '{1}{G}'
    power: 2
    toughness: 2
    text: Daybound
    back: {name: Howler of the Fens, type: Creature — Werewolf, power: 4, toughness: 4, text: Nightbound}
  Quiet Sip: {type: Instant, cost: '{W}', text: You gain 1 life.}
turn: {number: 3, time: night}
players:
  - name: Ann
    battlefield: [{id: wolf, card: Tanner of the Fens, face: back}]
    hand: [{id: sip, card: Quiet Sip}, {id: sip2, card: Quiet Sip}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: sip}}
  - {resolve: all}
  - {cast: {player: Ann, object: sip2}}
  - {resolve: all}
  - {advance: {turn: 4, step: upkeep}}
expect:
  question: null
  refused: []
  unread: []
  objects: {wolf: {face: front, power: 2}}
  rules: [731.2b]
