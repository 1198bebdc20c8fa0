title: A stated coin flip is not assumed
note: The document says that Ann loses the flip.
source: CR 705.2
tags: [chance]
cards:
  Toss Up: {type: Sorcery, cost: '{1}', text: 'Flip a coin. If you win the flip, draw a card. If you lose the flip, you lose
      2 life.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Toss Up}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: coin, pick: lose}
expect:
  assumed: []
  players:
    Ann: {life: 18, hand: 0}
  unread: []
  question: null
