title: A two-headed team with fifteen poison counters loses
note: The counters are shared (810.10), and fifteen is the threshold of 704.6b.
source: CR 810.10, 704.6b
tags: [state-checks, variants]
variants: [two-headed-giant]
players:
  - {name: Ann, team: North, counters: {poison: 9}}
  - {name: Bob, team: North}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
actions:
  - counters: {to: Bob, kind: poison, change: 6}
expect:
  result: win
  winners: [Cat, Dan]
  passes: [["704.6b"]]
