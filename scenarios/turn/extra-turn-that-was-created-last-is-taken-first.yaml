title: The extra turn that was created last is taken first
note: >-
  Bob's extra turn is turn 4 and Ann's is turn 5. Then the regular order goes on from Ann's turn 3, so turn 6 is
  Bob's.
source: CR 500.7
tags: [turn]
cards:
  Stolen Hour: {type: Sorcery, cost: '{4}{U}', text: Target player takes an extra turn after this one.}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: hour, card: Stolen Hour}, {id: hour2, card: Stolen Hour}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: hour, targets: [Ann]}}
  - {resolve: all}
  - {cast: {player: Ann, object: hour2, targets: [Bob]}}
  - {resolve: all}
  - {advance: {turn: 6, step: main1}}
expect:
  question: null
  refused: []
  unread: []
  active: Bob
  players: {Ann: {hand: 1}, Bob: {hand: 2}}
  rules: ['500.7']
