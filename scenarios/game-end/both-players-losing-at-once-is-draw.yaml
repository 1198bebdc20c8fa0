title: Both players losing at once is a draw
note: One check finds Ann at 0 life (704.5a) and Bob poisoned (704.5c), so nobody wins (104.4a).
source: CR 704.5a, 704.5c, 104.4a
tags: [game-end]
players:
  - {name: Ann, life: 0}
  - {name: Bob, counters: {poison: 10}}
expect:
  result: draw
  players: {Ann: {lost: true}, Bob: {lost: true}}
  passes: [["704.5a", "704.5c"]]
