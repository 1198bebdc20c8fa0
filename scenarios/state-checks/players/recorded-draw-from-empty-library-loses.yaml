title: A recorded draw from an empty library loses
note: Bob tried to draw from an empty library since the last check (704.5b).
source: CR 704.5b
tags: [state-checks, players]
players:
  - name: Ann
  - {name: Bob, drewFromEmptyLibrary: true, library: 0}
expect:
  result: win
  winners: [Ann]
  passes: [["704.5b"]]
