title: A target that left and returned is a new object
note: The spell's target is gone (400.7, 608.2b).
source: CR 400.7, 608.2b
tags: [stack, targets]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: bolt, card: Cinder Dart}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
actions:
  - cast: {player: Ann, object: bolt, targets: [bear]}
  - together:
      - {move: {object: bear, to: exile}}
      - {move: {object: bear, to: battlefield}}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {bear: {zone: battlefield, damage: 0}, bolt: {zone: graveyard}}
