title: A player at exactly 0 life loses
note: Bob has 0 life, so he loses (704.5a) and Ann is the last player left (104.2a).
source: CR 704.5a, 104.2a
tags: [state-checks, players]
players:
  - name: Ann
  - {name: Bob, life: 0}
expect:
  result: win
  winners: [Ann]
  players: {Bob: {lost: true}, Ann: {lost: false}}
  passes: [["704.5a"]]
