title: An adventurer exiled in another way cannot be cast
note: Only the exile of 715.3d gives the permission.
source: CR 715.3d
tags: [casting, faces, near-miss]
cards:
  Bog Giant: {type: Creature — Giant, cost: "{2}{R}", power: 4, toughness: 3, back: {name: Fling Mud, type: Instant — Adventure, cost: "{1}{R}", text: Fling Mud deals 2 damage to any target.}}
players:
  - name: Ann
    exile:
      - {id: adv, card: Bog Giant}
  - name: Bob
actions:
  - cast: {player: Ann, object: adv}
expect:
  status: settled
  refused: [1]
  unread: []
