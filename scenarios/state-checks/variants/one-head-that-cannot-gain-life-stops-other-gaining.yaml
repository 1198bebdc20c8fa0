title: One head that cannot gain life stops the other gaining
note: The restriction covers the team (810.9g).
source: CR 810.9g
tags: [state-checks, variants, near-miss]
variants: [two-headed-giant]
cards:
  Amber Stillness: {type: Artifact, cost: "{7}", text: Your life total can't change.}
players:
  - {name: Ann, team: North}
  - name: Bob
    team: North
    battlefield:
      - {id: statue, card: Amber Stillness}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
actions:
  - life: {player: Ann, change: 5}
  - life: {player: Ann, change: -3}
expect:
  status: settled
  players: {Ann: {life: 30}}
