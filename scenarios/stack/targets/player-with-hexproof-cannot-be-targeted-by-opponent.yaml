title: A player with hexproof cannot be targeted by an opponent
note: Rule 702.11c covers the player, not their creatures.
source: CR 702.11c
tags: [stack, targets]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Privacy Screen: {type: Enchantment, cost: "{2}{W}", text: You have hexproof.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: bolt, card: Cinder Dart}
  - name: Bob
    battlefield:
      - {id: veil, card: Privacy Screen}
      - {id: bear, card: Bramble Bruin}
actions:
  - cast: {player: Ann, object: bolt, targets: [Bob]}
  - cast: {player: Ann, object: bolt, targets: [bear]}
expect:
  status: settled
  refused: [1]
  stack: [bolt]
