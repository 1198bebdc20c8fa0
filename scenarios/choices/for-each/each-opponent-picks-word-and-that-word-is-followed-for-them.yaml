title: Each opponent picks a word, and that word is followed for them
note: Bob picks silver.
source: CR 101.4
tags: [for-each]
cards:
  Fair Question: {type: Sorcery, cost: '{1}', text: 'Each opponent chooses gold or silver. For each player who chose gold,
      you draw a card. For each player who chose silver, you and that player each gain 2 life.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Fair Question}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: mode, pick: silver}
expect:
  players:
    Ann: {life: 22, hand: 0}
    Bob: {life: 22}
  unread: []
  question: null
