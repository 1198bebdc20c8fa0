title: Exerting as a cost holds a permanent for one untap step
note: >-
  The Well is still tapped in turn 5, and untaps in turn 7.
source: CR 701.43a
tags: [turn]
cards:
  Overdrawn Well: {type: Artifact, cost: '{2}', text: '{T}, Exert Overdrawn Well: You gain 2 life.'}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: well, card: Overdrawn Well}]
  - name: Bob
actions:
  - {activate: {player: Ann, object: well}}
  - {resolve: all}
  - {advance: {turn: 5, step: main1}}
  - {activate: {player: Ann, object: well}}
  - {advance: {turn: 7, step: main1}}
expect:
  question: null
  refused: [4]
  unread: []
  objects: {well: {tapped: false}}
  players: {Ann: {life: 22}}
