title: Each player draws up to so many cards
note: Ann draws two and Bob none.
source: CR 608.2d
tags: [for-each]
cards:
  Open Books: {type: Sorcery, cost: '{1}', text: Each player draws up to seven cards.}
players:
  - name: Ann
    hand:
      - {id: it, card: Open Books}
  - {name: Bob, hand: 0}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: number, pick: 2}
  - {ask: number, pick: 0}
expect:
  players:
    Ann: {hand: 2}
    Bob: {hand: 0}
  unread: []
  question: null
