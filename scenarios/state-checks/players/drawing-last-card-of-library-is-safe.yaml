title: Drawing the last card of a library is safe
note: An empty library is harmless; 704.5b needs a draw that found nothing.
source: CR 704.5b
tags: [state-checks, players, near-miss]
players:
  - {name: Ann, library: 2}
  - name: Bob
actions:
  - draw: {player: Ann, count: 2}
expect:
  status: settled
  result: ongoing
  players: {Ann: {hand: 2, library: 0, lost: false}}
  passes: []
