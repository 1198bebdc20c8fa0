title: Only the chosen mode is followed
note: The other modes need no target and do nothing (700.2c).
source: CR 700.2c
tags: [casting, modes]
cards:
  Hearth Charm: {type: Instant, cost: "{R}", text: "Choose one —\n• Hearth Charm deals 2 damage to target creature.\n• You gain 3 life.\n• Destroy target artifact."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: charm, card: Hearth Charm}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
actions:
  - cast: {player: Ann, object: charm, modes: [2]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
  players:
    Ann: {life: 23}
  unread: []
