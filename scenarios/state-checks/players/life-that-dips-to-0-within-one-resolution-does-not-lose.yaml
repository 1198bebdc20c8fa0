title: Life that dips to 0 within one resolution does not lose
note: Nothing is checked while a spell resolves (704.4), and Ann has 2 life again when 704.5a looks.
source: CR 704.4, 704.5a
tags: [state-checks, players, near-miss]
players:
  - {name: Ann, life: 3}
  - name: Bob
actions:
  - together:
      - {life: {player: Ann, change: -5}}
      - {life: {player: Ann, change: 4}}
expect:
  status: settled
  result: ongoing
  players: {Ann: {life: 2, lost: false}}
  passes: []
