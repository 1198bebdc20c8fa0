title: Fifteen poison counters outside Two-Headed Giant are the ordinary rule
note: The loss is by 704.5c, and 704.6b does not apply.
source: CR 704.5c, 704.6b
tags: [state-checks, variants, near-miss]
players:
  - name: Ann
  - {name: Bob, counters: {poison: 15}}
expect:
  result: win
  winners: [Ann]
  passes: [["704.5c"]]
