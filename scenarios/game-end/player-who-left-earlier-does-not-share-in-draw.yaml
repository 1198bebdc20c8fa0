title: A player who left earlier does not share in a draw
note: The two remaining players lose together (104.4a).
source: CR 104.4a
tags: [game-end]
players:
  - {name: Ann, life: 0}
  - {name: Bob, lost: true}
  - {name: Cat, life: 0}
expect:
  result: draw
  passes: [["704.5a"]]
