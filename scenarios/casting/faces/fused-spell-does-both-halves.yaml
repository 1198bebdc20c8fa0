title: A fused spell does both halves
note: It follows the left half and then the right (702.102d).
source: CR 702.102d
tags: [casting, faces]
options: {mana: tracked}
cards:
  Singe // Salve: {name: Singe, type: Instant, cost: "{R}", text: "Singe deals 2 damage to any target.\nFuse", back: {name: Salve, type: Instant, cost: "{W}", text: "You gain 3 life.\nFuse"}}
players:
  - name: Ann
    hand:
      - {id: fuse, card: Singe // Salve}
    mana: {W: 1, R: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: fuse, with: [fuse], targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23, mana: {}}
    Bob: {life: 18}
  unread: []
