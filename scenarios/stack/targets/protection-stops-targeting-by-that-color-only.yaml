title: Protection stops targeting by that color only
note: The black spell is refused (702.16b), and the red one is not.
source: CR 702.16b
tags: [stack, targets]
cards:
  Quiet End: {type: Instant, cost: "{1}{B}{B}", text: Destroy target creature.}
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Pale Outrider: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: Protection from black}
players:
  - name: Ann
    hand:
      - {id: slay, card: Quiet End}
      - {id: bolt, card: Cinder Dart}
  - name: Bob
    battlefield:
      - {id: knight, card: Pale Outrider}
actions:
  - cast: {player: Ann, object: slay, targets: [knight]}
  - cast: {player: Ann, object: bolt, targets: [knight]}
expect:
  status: settled
  refused: [1]
  stack: [bolt]
