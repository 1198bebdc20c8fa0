title: An empty library makes damage and life gain no worse
note: Only an attempt to draw counts for 704.5b.
source: CR 704.5b
tags: [state-checks, players, near-miss]
players:
  - name: Ann
  - {name: Bob, library: 0}
actions:
  - damage: {to: Bob, amount: 2}
  - life: {player: Bob, change: 1}
  - counters: {to: Bob, kind: poison, change: 1}
expect:
  status: settled
  result: ongoing
  players: {Bob: {life: 19}}
  passes: []
