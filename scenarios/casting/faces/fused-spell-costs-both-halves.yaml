title: A fused spell costs both halves
note: Its total cost includes each mana cost (702.102c).
source: CR 702.102c
tags: [casting, faces, near-miss]
options: {mana: tracked}
cards:
  Singe // Salve: {name: Singe, type: Instant, cost: "{R}", text: "Singe deals 2 damage to any target.\nFuse", back: {name: Salve, type: Instant, cost: "{W}", text: "You gain 3 life.\nFuse"}}
players:
  - name: Ann
    hand:
      - {id: fuse, card: Singe // Salve}
    mana: {R: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: fuse, with: [fuse], targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    fuse: {zone: hand}
  unread: []
