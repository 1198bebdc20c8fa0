title: A concession cannot be replaced
note: A player who concedes leaves at once (104.3a), and no card overrides that (101.1).
source: CR 104.3a, 101.1
tags: [replacement, losing]
cards:
  Second Dawn Glass:
    type: Artifact
    cost: "{5}"
    text: If you would lose the game, instead exile this artifact and your life total becomes 7.
players:
  - name: Ann
    battlefield:
      - {id: mirror, card: Second Dawn Glass}
  - name: Bob
actions:
  - concede: Ann
expect:
  result: win
  winners: [Bob]
