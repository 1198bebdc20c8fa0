title: A card goes on an adventure and comes back as a creature
note: The Adventure is exiled as it resolves, and the card may be cast from there (715.3d).
source: CR 715.3d
tags: [casting, faces]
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
  - cast: {player: Ann, object: adv}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    adv: {zone: battlefield, power: 4, toughness: 3}
  players:
    Bob: {life: 18}
  unread: []
