title: A mode is not chosen twice unless the text says so
note: Normally each is chosen at most once (700.2d).
source: CR 700.2d
tags: [casting, modes, near-miss]
cards:
  Hearth Command: {type: Instant, cost: "{2}{R}", text: "Choose two —\n• Hearth Command deals 2 damage to target creature.\n• You gain 3 life.\n• Destroy target artifact."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Plain Relic: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    hand:
      - {id: cmd, card: Hearth Command}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: relic, card: Plain Relic}
actions:
  - cast: {player: Ann, object: cmd, modes: [2, 2]}
expect:
  status: settled
  refused: [1]
  unread: []
