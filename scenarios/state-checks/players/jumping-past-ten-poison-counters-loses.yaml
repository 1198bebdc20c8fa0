title: Jumping past ten poison counters loses
note: "Twelve counters are \"ten or more\" for 704.5c."
source: CR 704.5c
tags: [state-checks, players]
players:
  - name: Ann
  - {name: Bob, counters: {poison: 7}}
actions:
  - counters: {to: Bob, kind: poison, change: 5}
expect:
  result: win
  winners: [Ann]
  players: {Bob: {counters: {poison: 12}}}
  passes: [["704.5c"]]
