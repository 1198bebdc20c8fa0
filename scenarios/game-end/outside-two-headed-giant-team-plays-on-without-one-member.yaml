title: Outside Two-Headed Giant a team plays on without one member
note: A team loses only when all of its players have lost (104.3g).
source: CR 104.3g
tags: [game-end, near-miss]
players:
  - {name: Ann, team: North}
  - {name: Bob, team: South}
  - {name: Cat, team: North}
  - {name: Dan, team: South}
actions:
  - concede: Bob
expect:
  status: settled
  result: ongoing
  players: {Bob: {lost: true}, Dan: {lost: false}}
