title: Each vote counts for its word
note: Both vote for feast.
source: CR 701.38a
tags: [chance]
cards:
  Village Tally: {type: Sorcery, cost: '{1}', text: 'Starting with you, each player votes for feast or famine. You gain 2
      life for each feast vote. Each opponent loses 1 life for each famine vote.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Village Tally}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: vote, about: Ann, pick: feast}
  - {ask: vote, about: Bob, pick: feast}
expect:
  players:
    Ann: {life: 24}
    Bob: {life: 20}
  unread: []
  question: null
