title: A two-headed team at 0 life loses together
note: Both players' losses come off the shared total (810.9), and 704.6a applies to the team.
source: CR 810.9, 704.6a
tags: [state-checks, variants]
variants: [two-headed-giant]
players:
  - {name: Ann, team: North}
  - {name: Bob, team: North}
  - {name: Cat, team: South, life: 5}
  - {name: Dan, team: South}
actions:
  - life: {player: Cat, change: -2}
  - life: {player: Dan, change: -3}
expect:
  result: win
  winners: [Ann, Bob]
  players: {Cat: {lost: true}, Dan: {lost: true}}
  rules: ["704.6a"]
