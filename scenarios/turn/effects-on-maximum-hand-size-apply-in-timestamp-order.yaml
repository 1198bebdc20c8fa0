title: Effects on the maximum hand size apply in timestamp order
note: >-
  Ann has none, then two, then three. Bob has two, and then none.
source: CR 613.11, 402.2
tags: [turn]
cards:
  Deep Satchel: {type: Artifact, cost: '{2}', text: You have no maximum hand size.}
  Small Satchel: {type: Artifact, cost: '{2}', text: Your maximum hand size is two.}
  Extra Pocket: {type: Artifact, cost: '{2}', text: Your maximum hand size is increased by one.}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: book, card: Deep Satchel}, {id: cage, card: Small Satchel}, {id: pocket, card: Extra Pocket}]
    hand: 6
  - name: Bob
    battlefield: [{id: cage2, card: Small Satchel}, {id: book2, card: Deep Satchel}]
    hand: 9
actions:
  - {advance: {turn: 5, step: upkeep}}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {hand: 3}, Bob: {hand: 10}}
