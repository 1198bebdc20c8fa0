title: One head conceding takes the team out
note: The team leaves with the player (810.8b), and both opponents win (104.2c).
source: CR 810.8b, 104.2c
tags: [game-end]
variants: [two-headed-giant]
players:
  - {name: Ann, team: North}
  - {name: Bob, team: North}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
actions:
  - concede: Dan
expect:
  result: win
  winners: [Ann, Bob]
  players: {Cat: {lost: true}, Dan: {lost: true}}
