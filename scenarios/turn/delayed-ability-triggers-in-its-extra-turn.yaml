title: A delayed ability triggers in its extra turn
note: >-
  It does not trigger in the end step of the turn in which the Gamble is cast.
source: CR 500.7, 603.7b
tags: [turn]
cards:
  Last Gamble:
    type: Instant
    cost: '{R}{R}'
    text: Take an extra turn after this one. At the beginning of that turn's end step, you lose 5 life.
players:
  - name: Ann
    hand: [{id: gamble, card: Last Gamble}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: gamble}}
  - {resolve: all}
  - {advance: {turn: 3, step: main1}}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 15}}
  active: Bob
