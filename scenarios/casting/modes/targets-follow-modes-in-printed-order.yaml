title: Targets follow the modes in printed order
note: Each mode has its own target (700.2c).
source: CR 700.2c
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
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: graveyard}
    relic: {zone: graveyard}
  players:
    Ann: {life: 20}
  unread: []
