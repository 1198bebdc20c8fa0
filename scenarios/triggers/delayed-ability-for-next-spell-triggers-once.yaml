title: A delayed ability for the next spell triggers once
note: >-
  Only the first Sip is copied.
source: CR 603.7b
tags: [triggers]
cards:
  Gathering Echo:
    type: Instant
    cost: '{R}'
    text: When you next cast an instant or sorcery spell this turn, copy that spell. You may choose new targets for the copy.
  Quiet Sip: {type: Instant, cost: '{W}', text: You gain 1 life.}
players:
  - name: Ann
    hand: [{id: next, card: Gathering Echo}, {id: sip, card: Quiet Sip}, {id: sip2, card: Quiet Sip}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: next}}
  - {resolve: all}
  - {cast: {player: Ann, object: sip}}
  - {resolve: all}
  - {cast: {player: Ann, object: sip2}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 23}}
