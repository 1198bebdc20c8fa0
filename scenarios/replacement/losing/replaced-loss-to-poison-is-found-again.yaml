title: A replaced loss to poison is found again
note: The poison is still there at the next check (704.3), and 704.5c then goes unreplaced.
source: CR 704.3, 704.5c
tags: [replacement, losing]
cards:
  Second Dawn Glass:
    type: Artifact
    cost: "{5}"
    text: If you would lose the game, instead exile this artifact and your life total becomes 7.
players:
  - name: Ann
    counters: {poison: 10}
    battlefield:
      - {id: mirror, card: Second Dawn Glass}
  - name: Bob
expect:
  result: win
  winners: [Bob]
  passes: [["704.5c"], ["704.5c"]]
