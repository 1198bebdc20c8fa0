title: The first player of three draws on the first turn
note: Nobody skips that draw in a multiplayer game (103.8c).
source: CR 103.8c
tags: [turn]
players:
  - name: Ann
  - name: Bob
  - name: Cat
turn: {number: 1, step: upkeep}
actions:
  - advance: main1
expect:
  status: settled
  players: {Ann: {hand: 1}}
