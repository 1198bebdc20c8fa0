title: A delayed ability for the next turn lets this one go by
note: >-
  Ann still has the life as her next turn begins.
source: CR 603.7b
tags: [turn]
cards:
  Short Loan:
    type: Sorcery
    cost: '{B}'
    text: You gain 4 life. At the beginning of the end step on your next turn, you lose 4 life.
players:
  - name: Ann
    hand: [{id: loan, card: Short Loan}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: loan}}
  - {resolve: all}
  - {advance: {turn: 3, step: main2}}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 24}}
