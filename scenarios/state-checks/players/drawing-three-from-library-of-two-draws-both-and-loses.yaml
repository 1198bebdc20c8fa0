title: Drawing three from a library of two draws both and loses
note: Cards are drawn one at a time (121.2); the third draw fails, which loses by 704.5b.
source: CR 121.2, 704.5b
tags: [state-checks, players]
players:
  - {name: Ann, library: 2}
  - name: Bob
actions:
  - draw: {player: Ann, count: 3}
expect:
  result: win
  winners: [Bob]
  players: {Ann: {hand: 2, library: 0}}
  passes: [["704.5b"]]
