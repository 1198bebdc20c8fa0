title: A modal trigger with one possible mode asks nothing
note: A mode with no legal target cannot be chosen (700.2b).
source: CR 700.2b
tags: [casting, modes, near-miss]
cards:
  Twofold Herald: {type: Creature — Cleric, cost: "{W}", power: 1, toughness: 1, text: "When this creature enters, choose one —\n• You gain 3 life.\n• Destroy target artifact."}
players:
  - name: Ann
    hand:
      - {id: herald, card: Twofold Herald}
  - name: Bob
actions:
  - cast: {player: Ann, object: herald}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23}
  unread: []
