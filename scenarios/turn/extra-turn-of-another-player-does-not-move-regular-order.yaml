title: An extra turn of another player does not move the regular order
note: >-
  Cy takes turn 4 as an extra turn. The regular turn after Ann's is still Bob's.
source: CR 500.7
tags: [turn]
cards:
  Stolen Hour: {type: Sorcery, cost: '{4}{U}', text: Target player takes an extra turn after this one.}
turn: {number: 3}
players:
  - name: Ann
    hand: [{id: hour, card: Stolen Hour}]
  - name: Bob
  - name: Cy
actions:
  - {cast: {player: Ann, object: hour, targets: [Cy]}}
  - {resolve: all}
  - {advance: {turn: 4, step: main1}}
  - {advance: {turn: 5, step: main1}}
expect:
  question: null
  refused: []
  unread: []
  active: Bob
  players: {Cy: {hand: 1}, Ann: {hand: 0}}
