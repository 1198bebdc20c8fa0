title: Choose one allows no second mode
note: The text sets the number (700.2).
source: CR 700.2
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
  - cast: {player: Ann, object: charm, modes: [1, 2], targets: [bear]}
expect:
  status: settled
  refused: [1]
  unread: []
