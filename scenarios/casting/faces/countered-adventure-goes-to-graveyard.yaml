title: A countered Adventure goes to the graveyard
note: It is exiled only as it resolves (715.3d).
source: CR 715.3d
tags: [casting, faces, near-miss]
cards:
  Bog Giant: {type: Creature — Giant, cost: "{2}{R}", power: 4, toughness: 3, back: {name: Fling Mud, type: Instant — Adventure, cost: "{1}{R}", text: Fling Mud deals 2 damage to any target.}}
  Flat Denial: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    hand:
      - {id: adv, card: Bog Giant}
  - name: Bob
    hand:
      - {id: deny, card: Flat Denial}
actions:
  - cast: {player: Ann, object: adv, face: Fling Mud, targets: [Bob]}
  - pass: Ann
  - cast: {player: Bob, object: deny, targets: [adv]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    adv: {zone: graveyard}
  unread: []
