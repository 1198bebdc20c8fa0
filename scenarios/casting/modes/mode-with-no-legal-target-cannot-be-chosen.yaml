title: A mode with no legal target cannot be chosen
note: There is no artifact (700.2a).
source: CR 700.2a
tags: [casting, modes, near-miss]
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
  - cast: {player: Ann, object: charm, modes: [3], targets: [bear]}
expect:
  status: settled
  refused: [1]
  unread: []
