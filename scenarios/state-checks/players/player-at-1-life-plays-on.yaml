title: A player at 1 life plays on
note: One life is above the line of 704.5a.
source: CR 704.5a
tags: [state-checks, players, near-miss]
players:
  - name: Ann
  - name: Bob
actions:
  - life: {player: Bob, change: -19}
expect:
  status: settled
  result: ongoing
  players: {Bob: {lost: false, life: 1}}
  passes: []
