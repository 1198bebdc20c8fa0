title: No check is skipped between two quick changes
note: Bob is at 0 when a player would get priority (117.5), so he loses (704.5a) before the gain.
source: CR 117.5, 704.5a
tags: [shortcut]
players:
  - name: Ann
  - name: Bob
  - name: Cat
  - name: Dan
  - name: Eve
  - name: Fay
  - name: Gus
  - name: Hal
actions:
  - life: {player: Bob, change: -20}
  - life: {player: Bob, change: 20}
expect:
  status: settled
  result: ongoing
  players: {Bob: {lost: true, life: 0}}
  passes: [["704.5a"]]
