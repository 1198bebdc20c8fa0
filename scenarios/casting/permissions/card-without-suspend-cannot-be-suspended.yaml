title: A card without suspend cannot be suspended
note: Only the keyword gives that special action (116.2f).
source: CR 116.2f
tags: [casting, permissions, near-miss]
cards:
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - special: {player: Ann, object: bear, do: suspend}
expect:
  status: settled
  refused: [1]
  unread: []
