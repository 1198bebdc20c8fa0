title: One head's empty library loses for the whole team
note: Dan loses by 704.5b, and players lose only as a team (810.8a).
source: CR 704.5b, 810.8a
tags: [state-checks, variants]
variants: [two-headed-giant]
players:
  - {name: Ann, team: North}
  - {name: Bob, team: North}
  - {name: Cat, team: South}
  - {name: Dan, team: South, library: 0}
actions:
  - draw: {player: Dan, count: 1}
expect:
  result: win
  winners: [Ann, Bob]
  players: {Cat: {lost: true}, Dan: {lost: true}}
  passes: [["704.5b"]]
