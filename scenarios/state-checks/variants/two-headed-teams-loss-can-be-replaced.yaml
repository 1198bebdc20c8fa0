title: A two-headed team's loss can be replaced
note: Rule 704.6a is replaced by Bob's Glass, and the shared total becomes 7 (810.9c).
source: CR 704.6a, 810.9c
tags: [state-checks, variants]
variants: [two-headed-giant]
cards:
  Second Dawn Glass:
    type: Artifact
    cost: "{5}"
    text: If you would lose the game, instead exile this artifact and your life total becomes 7.
players:
  - {name: Ann, team: North, life: 0}
  - name: Bob
    team: North
    battlefield:
      - {id: mirror, card: Second Dawn Glass}
  - {name: Cat, team: South}
  - {name: Dan, team: South}
expect:
  status: settled
  result: ongoing
  players: {Ann: {life: 7}}
  objects: {mirror: {zone: exile}}
