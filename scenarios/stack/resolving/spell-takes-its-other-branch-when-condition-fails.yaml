title: A spell takes its other branch when the condition fails
note: The condition is read on resolution (608.2c), when Ann controls no artifact.
source: CR 608.2c
tags: [stack, resolving]
cards:
  Dull Idol: {type: Artifact, cost: "{1}"}
  Tinker's Luck:
    type: Instant
    cost: "{1}{U}"
    text: If you control an artifact, draw two cards. Otherwise, you gain 2 life.
players:
  - name: Ann
    battlefield:
      - {id: idol, card: Dull Idol}
    hand:
      - {id: branch, card: Tinker's Luck}
  - name: Bob
actions:
  - cast: {player: Ann, object: branch}
  - destroy: idol
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Ann: {hand: 0, life: 22}}
