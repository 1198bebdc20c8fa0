title: An Adventure is not cast again from exile
note: That permission does not cover the Adventure (715.3d).
source: CR 715.3d
tags: [casting, faces, near-miss]
cards:
  Bog Giant: {type: Creature — Giant, cost: "{2}{R}", power: 4, toughness: 3, back: {name: Fling Mud, type: Instant — Adventure, cost: "{1}{R}", text: Fling Mud deals 2 damage to any target.}}
players:
  - name: Ann
    hand:
      - {id: adv, card: Bog Giant}
  - name: Bob
actions:
  - cast: {player: Ann, object: adv, face: Fling Mud, targets: [Bob]}
  - resolve: all
  - cast: {player: Ann, object: adv, face: Fling Mud, targets: [Bob]}
expect:
  status: settled
  refused: [3]
  objects:
    adv: {zone: exile}
  unread: []
