title: Two teams play on when a third loses
note: A team wins only when all other teams have left (104.2c); 704.6b removes just one.
source: CR 104.2c, 704.6b
tags: [game-end, near-miss]
variants: [two-headed-giant]
players:
  - {name: Ann, team: North}
  - {name: Bob, team: North}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
  - {name: Eve, team: East, counters: {poison: 15}}
  - {name: Fay, team: East}
expect:
  status: settled
  result: ongoing
  players: {Eve: {lost: true}, Fay: {lost: true}, Ann: {lost: false}, Cat: {lost: false}}
  passes: [["704.6b"]]
