title: An effect until the next end step is over in that step
note: >-
  The Verve ends as Ann's end step begins, and the Vigor has a turn of hers to go.
source: CR 611.2a
tags: [turn]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Lasting Vigor: {type: Instant, cost: '{G}', text: Target creature gets +1/+1 until the end of your next turn.}
  Passing Verve: {type: Instant, cost: '{G}', text: Target creature gets +2/+2 until your next end step.}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: vigor, card: Lasting Vigor}, {id: verve, card: Passing Verve}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: vigor, targets: [bear]}}
  - {cast: {player: Ann, object: verve, targets: [bear]}}
  - {resolve: all}
  - {advance: end}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {power: 3, toughness: 3}}
