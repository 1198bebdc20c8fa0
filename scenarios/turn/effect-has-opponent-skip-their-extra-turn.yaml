title: An effect has an opponent skip their extra turn
note: >-
  Bob's extra turn is skipped and Ann's is not, so turn 4 is hers.
source: CR 614.10, 500.7
tags: [turn]
cards:
  Stopped Clock:
    type: Artifact
    cost: '{3}'
    text: If an opponent would begin an extra turn, that player skips that turn instead.
  Stolen Hour: {type: Sorcery, cost: '{4}{U}', text: Target player takes an extra turn after this one.}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: clock, card: Stopped Clock}]
    hand: [{id: hour, card: Stolen Hour}, {id: hour2, card: Stolen Hour}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: hour, targets: [Ann]}}
  - {resolve: all}
  - {cast: {player: Ann, object: hour2, targets: [Bob]}}
  - {resolve: all}
  - {advance: {turn: 4, step: main1}}
expect:
  question: null
  refused: []
  unread: []
  active: Ann
