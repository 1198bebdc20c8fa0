title: A two-headed team survives fourteen poison counters
note: Rule 704.5c is ignored in this variant, and 704.6b needs fifteen.
source: CR 704.5c, 704.6b
tags: [state-checks, variants, near-miss]
variants: [two-headed-giant]
players:
  - {name: Ann, team: North, counters: {poison: 14}}
  - {name: Bob, team: North}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
expect:
  status: settled
  result: ongoing
  players: {Ann: {lost: false}, Bob: {lost: false}}
  passes: []
