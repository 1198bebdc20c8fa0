title: Two effects that skip a turn skip two turns
note: >-
  Each effect is satisfied by one skipped turn, so Ann takes turns 4 and 5, and Bob turn 6.
source: CR 614.10a
tags: [turn]
cards:
  Long Nap: {type: Sorcery, cost: '{2}{U}', text: Target player skips their next turn.}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: nap, card: Long Nap}, {id: nap2, card: Long Nap}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: nap, targets: [Bob]}}
  - {resolve: all}
  - {cast: {player: Ann, object: nap2, targets: [Bob]}}
  - {resolve: all}
  - {advance: {turn: 5, step: main1}}
  - {advance: {turn: 6, step: main1}}
expect:
  question: null
  refused: []
  unread: []
  active: Bob
  players: {Ann: {hand: 2}, Bob: {hand: 1}}
