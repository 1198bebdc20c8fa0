title: A team that has left is not checked again
note: It has already lost (104.5), so 704.6a and 704.6b find nothing.
source: CR 104.5, 704.6a, 704.6b
tags: [state-checks, variants, near-miss]
variants: [two-headed-giant]
players:
  - {name: Ann, team: North}
  - {name: Bob, team: North}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
  - {name: Eve, team: East, lost: true, life: 0, counters: {poison: 15}}
  - {name: Fay, team: East, lost: true}
expect:
  status: settled
  result: ongoing
  passes: []
