title: A tied vote goes the way that the text says
note: One vote each.
source: CR 701.38a
tags: [chance]
cards:
  Village Moot: {type: Sorcery, cost: '{1}', text: 'Starting with you, each player votes for feast or famine. If feast gets
      more votes, you gain 5 life. If famine gets more votes or the vote is tied, each opponent loses 2 life.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Village Moot}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: vote, about: Ann, pick: feast}
  - {ask: vote, about: Bob, pick: famine}
expect:
  players:
    Ann: {life: 20}
    Bob: {life: 18}
  unread: []
  question: null
