title: A two-headed team at 1 life plays on
note: The team starts at 30 (810.4), and 1 is above the line of 704.6a.
source: CR 810.4, 704.6a
tags: [state-checks, variants, near-miss]
variants: [two-headed-giant]
players:
  - {name: Ann, team: North}
  - {name: Bob, team: North}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
actions:
  - life: {player: Cat, change: -15}
  - life: {player: Dan, change: -14}
expect:
  status: settled
  result: ongoing
  players: {Cat: {life: 1, lost: false}, Dan: {life: 1, lost: false}, Ann: {life: 30}}
  passes: []
