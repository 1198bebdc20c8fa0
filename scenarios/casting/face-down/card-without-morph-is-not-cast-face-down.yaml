title: A card without morph is not cast face down
note: Only the keyword allows it (702.37a).
source: CR 702.37a
tags: [casting, face-down, near-miss]
cards:
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: bear, with: [morph]}
expect:
  status: settled
  refused: [1]
  unread: []
