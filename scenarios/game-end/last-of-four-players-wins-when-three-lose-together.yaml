title: The last of four players wins when three lose together
note: Three losses are one event (704.3), and the survivor wins (104.2a).
source: CR 704.3, 104.2a
tags: [game-end]
players:
  - {name: Ann, life: 0}
  - {name: Bob, life: -1}
  - name: Cat
  - {name: Dan, counters: {poison: 10}}
expect:
  result: win
  winners: [Cat]
  passes: [["704.5a", "704.5c"]]
