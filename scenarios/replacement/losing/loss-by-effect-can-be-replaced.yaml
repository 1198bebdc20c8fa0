title: A loss by an effect can be replaced
note: The replacement is not limited to state-based actions (104.3e, 614.1a).
source: CR 104.3e, 614.1a
tags: [replacement, losing]
cards:
  Last Verdict: {type: Sorcery, cost: "{5}{B}{B}", text: Target player loses the game.}
  Second Dawn Glass:
    type: Artifact
    cost: "{5}"
    text: If you would lose the game, instead exile this artifact and your life total becomes 7.
players:
  - name: Ann
    hand:
      - {id: doom, card: Last Verdict}
  - name: Bob
    battlefield:
      - {id: mirror, card: Second Dawn Glass}
actions:
  - cast: {player: Ann, object: doom, targets: [Bob]}
  - resolve: top
expect:
  status: settled
  result: ongoing
  refused: []
  players: {Bob: {life: 7}}
  objects: {mirror: {zone: exile}}
