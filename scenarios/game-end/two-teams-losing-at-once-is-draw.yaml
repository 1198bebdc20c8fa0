title: Two teams losing at once is a draw
note: One is out of life (704.6a) and the other is poisoned (704.6b), so 104.4d applies.
source: CR 704.6a, 704.6b, 104.4d
tags: [game-end]
variants: [two-headed-giant]
players:
  - {name: Ann, team: North, life: 0}
  - {name: Bob, team: North}
  - {name: Cat, team: South, counters: {poison: 15}}
  - {name: Dan, team: South}
expect:
  result: draw
  rules: ["704.6a", "704.6b"]
