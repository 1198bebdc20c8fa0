title: Other counters on a player are not poison
note: Only poison counters count toward 704.5c.
source: CR 704.5c
tags: [state-checks, players, near-miss]
players:
  - name: Ann
  - {name: Bob, counters: {poison: 5, energy: 12}}
expect:
  status: settled
  result: ongoing
  players: {Bob: {lost: false}}
  passes: []
