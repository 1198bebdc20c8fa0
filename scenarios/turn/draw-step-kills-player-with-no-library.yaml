title: The draw step kills a player with no library
note: The draw fails (504.1), and 704.5b applies before anyone has priority.
source: CR 504.1, 704.5b
tags: [turn]
players:
  - name: Ann
  - {name: Bob, library: 0}
actions:
  - advance: {turn: 2, step: main1}
expect:
  result: win
  winners: [Ann]
  step: draw
  passes: [["704.5b"]]
