title: A coin flip from the seed is assumed
note: Nobody is asked how a coin falls.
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
expect:
  assumed: [it]
  unread: []
  question: null
