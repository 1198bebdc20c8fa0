title: An amassed Army has its counters before any state check
note: >-
  The token is 0/0 only during the resolution, when nothing is checked (704.4).
source: CR 701.47a, 704.4
tags: [stack, choosing]
cards:
  Odd Tide: {type: Sorcery, text: "Amass Crabs 7."}
players:
  - name: Ann
    hand: [{id: spell, card: Odd Tide}]
  - name: Bob
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
expect:
  passes: []
  players: {Ann: {battlefield: 1}}
