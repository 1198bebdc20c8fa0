title: Ten poison counters lose
note: Ten is the threshold of 704.5c, whatever the life total.
source: CR 704.5c
tags: [state-checks, players]
players:
  - name: Ann
  - {name: Bob, counters: {poison: 10}}
expect:
  result: win
  winners: [Ann]
  players: {Bob: {life: 20}}
  passes: [["704.5c"]]
