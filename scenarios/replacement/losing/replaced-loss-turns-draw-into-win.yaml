title: A replaced loss turns a draw into a win
note: Only Bob really loses by 704.5a, so 104.4a does not apply.
source: CR 704.5a, 104.4a
tags: [replacement, losing]
cards:
  Second Dawn Glass:
    type: Artifact
    cost: "{5}"
    text: If you would lose the game, instead exile this artifact and your life total becomes 7.
players:
  - name: Ann
    life: 0
    battlefield:
      - {id: mirror, card: Second Dawn Glass}
  - {name: Bob, life: 0}
expect:
  result: win
  winners: [Ann]
  passes: [["704.5a"]]
