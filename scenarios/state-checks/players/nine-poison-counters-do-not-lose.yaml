title: Nine poison counters do not lose
note: Bob is one short of 704.5c.
source: CR 704.5c
tags: [state-checks, players, near-miss]
players:
  - name: Ann
  - {name: Bob, counters: {poison: 8}}
actions:
  - counters: {to: Bob, kind: poison, change: 1}
expect:
  status: settled
  result: ongoing
  players: {Bob: {counters: {poison: 9}, lost: false}}
  passes: []
