title: Speed does not rise past 4 or on another player's turn
note: Ann is at the maximum, and it is not Bob's turn (702.179d).
source: CR 702.179d
tags: [triggers, near-miss]
players:
  - {name: Ann, speed: 4}
  - {name: Bob, speed: 1}
actions:
  - life: {player: Bob, change: -1}
  - life: {player: Ann, change: -1}
expect:
  status: settled
  players: {Ann: {speed: 4}, Bob: {speed: 1}}
  stack: []
