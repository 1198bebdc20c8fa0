title: One spell from each of two team-mates leaves it night
note: >-
  With shared turns, one player of the team must have cast two spells.
source: CR 731.2b, 502.2a
tags: [turn]
variants: [two-headed-giant]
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
    team: A
    battlefield: [{id: wolf, card: Tanner of the Fens, face: back}]
    hand: [{id: sip, card: Quiet Sip}]
  - name: Bob
    team: A
    hand: [{id: sip2, card: Quiet Sip}]
  - name: Cy
    team: B
  - name: Di
    team: B
actions:
  - {cast: {player: Ann, object: sip}}
  - {resolve: all}
  - {cast: {player: Bob, object: sip2}}
  - {resolve: all}
  - {advance: {turn: 4, step: upkeep}}
expect:
  question: null
  refused: []
  unread: []
  objects: {wolf: {face: back}}
