title: Hexproof stops opponents only
note: Ann cannot target Bob's creature (702.11b), but he can.
source: CR 702.11b
tags: [stack, targets]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Glass Newt: {type: Creature — Salamander, cost: "{G}", power: 1, toughness: 1, text: Hexproof}
  Sap Surge: {type: Instant, cost: "{G}", text: Target creature gets +3/+3 until end of turn.}
players:
  - name: Ann
    hand:
      - {id: bolt, card: Cinder Dart}
  - name: Bob
    battlefield:
      - {id: hexer, card: Glass Newt}
    hand:
      - {id: grow, card: Sap Surge}
actions:
  - cast: {player: Ann, object: bolt, targets: [hexer]}
  - pass: Ann
  - cast: {player: Bob, object: grow, targets: [hexer]}
expect:
  status: settled
  refused: [1]
  objects: {bolt: {zone: hand}}
  stack: [grow]
