title: A limit of one spell counts those cast before it came
note: >-
  The Law itself was Ann's spell for the turn. Bob can cast one, and in the next turn so can she.
source: CR 601.3
tags: [history]
cards:
  Slow Law: {type: Enchantment, cost: '{2}{W}', text: Each player can't cast more than one spell each turn.}
  Quiet Sip: {type: Instant, cost: '{W}', text: You gain 1 life.}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: law, card: Slow Law}, {id: sip, card: Quiet Sip}]
  - name: Bob
    hand: [{id: sip2, card: Quiet Sip}, {id: sip3, card: Quiet Sip}]
actions:
  - {cast: {player: Ann, object: law}}
  - {resolve: all}
  - {cast: {player: Ann, object: sip}}
  - {pass: Ann}
  - {cast: {player: Bob, object: sip2}}
  - {cast: {player: Bob, object: sip3}}
  - {resolve: all}
  - {advance: {turn: 4, step: upkeep}}
  - {pass: Bob}
  - {cast: {player: Ann, object: sip}}
  - {resolve: all}
expect:
  question: null
  refused: [3, 6]
  unread: []
  players: {Ann: {life: 21}, Bob: {life: 21}}
