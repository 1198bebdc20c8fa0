title: A delayed ability waits for its own extra turn
note: >-
  The turn that was added last comes first, and it is not the Gamble's.
source: CR 500.7, 603.7b
tags: [turn]
cards:
  Last Gamble:
    type: Instant
    cost: '{R}{R}'
    text: Take an extra turn after this one. At the beginning of that turn's end step, you lose 5 life.
  Spare Hour: {type: Sorcery, cost: '{3}{U}', text: Take an extra turn after this one.}
players:
  - name: Ann
    hand: [{id: gamble, card: Last Gamble}, {id: hour, card: Spare Hour}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: gamble}}
  - {resolve: all}
  - {cast: {player: Ann, object: hour}}
  - {resolve: all}
  - {advance: {turn: 3, step: main1}}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 20}}
  active: Ann
