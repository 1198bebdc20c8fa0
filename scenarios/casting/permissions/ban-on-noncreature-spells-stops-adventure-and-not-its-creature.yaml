title: A ban on noncreature spells stops an Adventure and not its creature
note: Each is judged by its own characteristics (715.3a, 601.3).
source: CR 715.3a, 601.3
tags: [casting, permissions]
cards:
  Bog Giant: {type: Creature — Giant, cost: "{2}{R}", power: 4, toughness: 3, back: {name: Fling Mud, type: Instant — Adventure, cost: "{1}{R}", text: Fling Mud deals 2 damage to any target.}}
  Quiet Law: {type: Enchantment, cost: "{2}{W}", text: Noncreature spells can't be cast.}
players:
  - name: Ann
    hand:
      - {id: adv, card: Bog Giant}
  - name: Bob
    battlefield:
      - {id: ban, card: Quiet Law}
actions:
  - cast: {player: Ann, object: adv, face: Fling Mud, targets: [Bob]}
  - cast: {player: Ann, object: adv}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    adv: {zone: battlefield}
  unread: []
