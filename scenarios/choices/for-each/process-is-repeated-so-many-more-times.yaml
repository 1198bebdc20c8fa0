title: A process is repeated so many more times
note: It is followed three times in all.
source: CR 608.2c
tags: [for-each]
cards:
  Slow Drain: {type: Sorcery, cost: '{1}', text: Each opponent loses 1 life. Repeat this process two more times.}
players:
  - name: Ann
    hand:
      - {id: it, card: Slow Drain}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Bob: {life: 17}
  unread: []
  question: null
