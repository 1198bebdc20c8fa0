title: A player who has already lost does not lose again
note: Cat has left the game (104.5), so 704.5a and 704.5c have no player to apply to.
source: CR 104.5, 704.5a, 704.5c
tags: [state-checks, players, near-miss]
players:
  - name: Ann
  - name: Bob
  - {name: Cat, life: 0, counters: {poison: 10}, lost: true}
expect:
  status: settled
  result: ongoing
  passes: []
