title: A player below 0 life loses and keeps that total
note: Life can go negative (107.1b), and any total under 1 loses (704.5a).
source: CR 107.1b, 704.5a
tags: [state-checks, players]
players:
  - name: Ann
  - {name: Bob, life: 3}
actions:
  - life: {player: Bob, change: -7}
expect:
  result: win
  winners: [Ann]
  players: {Bob: {lost: true, life: -4}}
  passes: [["704.5a"]]
