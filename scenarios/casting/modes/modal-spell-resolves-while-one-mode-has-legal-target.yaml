title: A modal spell resolves while one mode has a legal target
note: Only the part with the illegal target is skipped (608.2b).
source: CR 608.2b
tags: [casting, modes]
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
  - cast: {player: Ann, object: cmd, modes: [1, 3], targets: [bear, relic]}
  - destroy: bear
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    relic: {zone: graveyard}
  unread: []
