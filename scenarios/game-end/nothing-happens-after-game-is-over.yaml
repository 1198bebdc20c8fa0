title: Nothing happens after the game is over
note: The game ends at once (104.1) when 704.5a applies, so the later life gain never takes place.
source: CR 104.1, 704.5a
tags: [game-end]
players:
  - name: Ann
  - name: Bob
actions:
  - life: {player: Bob, change: -20}
  - life: {player: Bob, change: 5}
expect:
  result: win
  winners: [Ann]
  players: {Bob: {life: 0}}
